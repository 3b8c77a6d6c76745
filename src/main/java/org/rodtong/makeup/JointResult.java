package org.rodtong.makeup;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.units.Angle;
import org.rodtong.units.Length;
import org.rodtong.units.Speed;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;

/**
 * The judgement of one pull. Every torque is derived from pressure, not measured. A figure that the
 * pull did not give is null.
 *
 * @param reasons why the joint was not accepted; empty if it was
 * @param warnings what may spoil later joints
 * @param finalTorque the torque left in the joint; null if the readings were lost
 * @param shoulderTorque the run-in torque as the shoulder met the coupling
 * @param shutOffTorque the torque at the moment of the dump command
 * @param peakTorque the calibration curve's torque at the highest pressure read
 * @param pullTime from the start of the pull to its stop
 * @param shoulderToStop from the shoulder to the stop
 * @param speed of the jaw before the shoulder
 * @param turn of the jaw past the shoulder
 * @param displacement circumferential, at one shoulder
 */
public record JointResult(
    Verdict verdict,
    List<Finding> reasons,
    List<Finding> warnings,
    @Nullable Torque finalTorque,
    @Nullable Torque shoulderTorque,
    @Nullable Torque shutOffTorque,
    @Nullable Torque peakTorque,
    @Nullable Duration pullTime,
    @Nullable Duration shoulderToStop,
    @Nullable Speed speed,
    @Nullable Angle turn,
    @Nullable Length displacement,
    @Nullable Temperature oilTemperature) {

  /** Returns the result of a pull of which nothing is known but why it was cut short. */
  public static JointResult lost(Finding cause) {
    return new JointResult(
        Verdict.ABORTED,
        List.of(cause),
        List.of(),
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null);
  }
}
