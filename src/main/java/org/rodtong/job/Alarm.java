package org.rodtong.job;

import org.rodtong.makeup.Finding;

/**
 * A sign that the joints are no longer like the first ones on their setting.
 *
 * @param pull the pull that raised it
 */
public record Alarm(int pull, Finding finding) {}
