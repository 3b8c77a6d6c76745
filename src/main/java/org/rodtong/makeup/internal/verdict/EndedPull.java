package org.rodtong.makeup.internal.verdict;

import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.units.Temperature;

/**
 * A pull that has ended, with what the controller knew besides.
 *
 * @param zeroPa the pressure at rest when the pull was armed
 */
public record EndedPull(
    Pull pull, @Nullable Finding fault, double zeroPa, @Nullable Temperature oil) {}
