package org.rodtong.rod;

import org.jspecify.annotations.Nullable;
import org.rodtong.units.Stress;

/**
 * A rod steel.
 *
 * @param table the published torques for this steel, if there are any
 * @param note what the user should know about the figure, or an empty text
 */
public record Grade(String name, Stress yieldStrength, @Nullable TorqueTable table, String note) {}
