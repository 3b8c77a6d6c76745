package org.rodtong.makeup;

import org.jspecify.annotations.Nullable;
import org.rodtong.units.Pressure;

/**
 * What the controller commands after one tick.
 *
 * @param run closes the dump valve, and so permits motion
 * @param relief the setting of a proportional relief valve; null to leave it as it is
 * @param alarm the tong is under pressure though run is off: the operator must release the lever
 */
public record Outputs(boolean run, boolean slow, @Nullable Pressure relief, boolean alarm) {}
