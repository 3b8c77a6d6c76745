package org.rodtong.makeup;

import org.jspecify.annotations.Nullable;
import org.rodtong.units.Length;

/**
 * The joints of one taper.
 *
 * @param taper any text that stays the same while the joints should: a new one starts afresh what
 *     is learned about the rods, and keeps what is learned about the tong
 * @param shoulders how many tighten at once: 2 if the coupling floats, otherwise 1
 */
public record Rod(
    String taper, Length shoulderDiameter, int shoulders, @Nullable CardWindow card) {}
