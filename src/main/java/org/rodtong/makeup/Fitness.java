package org.rodtong.makeup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.signal.Drive;
import org.rodtong.makeup.internal.signal.Series;
import org.rodtong.makeup.internal.verdict.Defects;
import org.rodtong.makeup.internal.verdict.Ending;
import org.rodtong.makeup.internal.verdict.Envelope;
import org.rodtong.makeup.internal.verdict.Warnings;
import org.rodtong.units.Pressure;
import org.rodtong.units.Speed;

/**
 * What a trial pull shows of a rig. A figure that it did not give is null.
 *
 * @param failures why the rig is not fit for the job; empty if it is
 * @param zero the pressure read at rest
 * @param noise the standard deviation of one pressure sample
 * @param valveDelay from dropping run until the dump valve began to open, which proves that it does
 * @param climb from shoulder to target at full speed
 * @param highestSpeed at which this tong and these rods are inside the envelope
 * @param accuracyPercent of the target that 99 % of joints should stop within, by the derived
 *     torque; the calibration's uncertainty comes on top
 * @param memory what the controller has learned, with this pull as its new reference
 */
public record Fitness(
    List<Finding> failures,
    List<Finding> warnings,
    Pressure zero,
    Pressure noise,
    Duration samplePeriod,
    @Nullable Duration valveDelay,
    @Nullable Duration climb,
    @Nullable Speed speed,
    @Nullable Speed highestSpeed,
    @Nullable Double accuracyPercent,
    Memory memory) {

  /** A trial pull stops at this share of the target, so that no error can harm the joint. */
  public static final double TRIAL_SHARE = 0.75;

  /**
   * Shapes that are seen only through what has been learned of the tong. The joint may be sound and
   * the lesson wrong, and no rejected joint would ever correct that.
   */
  private static final List<Finding> INFERRED =
      List.of(Defects.JAW_SLIP, Defects.YIELDING, Defects.IRREGULAR);

  private static final Finding SET_ASIDE =
      new Finding(
          "memory_set_aside",
          "What was learned of this tong is set aside.",
          "If the joint was sound, run the check again.");

  private static final double VALVE_JITTER_SECONDS = 0.0012;
  private static final double SLOWEST_SAMPLE_SECONDS = 0.0125;

  /**
   * Judges a pull that was armed with {@link Setup#stoppingAt} and a {@link Memory#rebased} memory.
   */
  public static Fitness of(FinishedPull trial) {
    Pull pull = trial.ended.pull();
    Setup setup = pull.setup();
    Judgement judgement = trial.judge();
    JointResult result = judgement.result();
    Memory memory = judgement.memory();
    Series drive = pull.trace().drive().all();
    double periodSeconds = drive.periodSeconds();
    double noiseNm =
        drive.between(Double.NEGATIVE_INFINITY, pull.shoulder().onsetSeconds()).noise();
    Pressure noise = new Pressure(noiseNm * 1e5 / Drive.spanNm(setup, new Pressure(1e5)));
    Pressure zero = new Pressure(trial.ended.zeroPa());
    List<Finding> failures = new ArrayList<>(result.reasons());
    failures.removeIf(reason -> reason.code().startsWith("torque_"));
    if (!failures.isEmpty() || setup.rig().strategy() == Strategy.RECORD_ONLY) {
      return new Fitness(
          failures,
          failures.stream().anyMatch(INFERRED::contains) ? List.of(SET_ASIDE) : result.warnings(),
          zero,
          noise,
          duration(periodSeconds),
          null,
          null,
          null,
          null,
          null,
          memory);
    }
    boolean timed = setup.rig().strategy().timesTheDump();
    double deadSeconds =
        timed
            ? memory.learned.belief.mean().get(Parameter.DUMP_DELAY)
            : Ending.of(pull).cutSeconds() - pull.stopSeconds();
    Envelope envelope = Envelope.of(setup, memory.learned, deadSeconds);
    List<Finding> warnings =
        new ArrayList<>(Warnings.of(setup, memory.learned.rebased(), zero.si(), trial.ended.oil()));
    warnings.stream().filter(warning -> warning.code().equals("too_fast")).forEach(failures::add);
    warnings.removeAll(failures);
    if (timed && periodSeconds > SLOWEST_SAMPLE_SECONDS) {
      warnings.add(
          new Finding(
              "slow_sampling",
              "The pressure is sampled under 80 times a second.",
              "Raise the baud rate, or give the sensor a link of its own."));
    }
    Double accuracy =
        accuracyPercent(setup, memory, envelope, noiseNm * Math.sqrt(periodSeconds / 0.005));
    if (accuracy != null
        && setup.window().target().times(1 - accuracy / 100).si() < setup.window().lowest().si()) {
      warnings.add(
          new Finding(
              "narrow_window",
              "This rig cannot hold every joint within the acceptance window.",
              "Slow the tong down, or expect to remake some joints."));
    }
    return new Fitness(
        failures,
        warnings,
        zero,
        noise,
        duration(periodSeconds),
        duration(deadSeconds),
        duration(envelope.climbSeconds()),
        envelope.speed(),
        timed ? new Speed(envelope.speed().si() * envelope.speedShare()) : null,
        accuracy,
        memory);
  }

  /**
   * Adds the valve's jitter, the sensor's noise and a floor in quadrature, times 2.6 for 99 %. The
   * weights were set on simulated tongs, and the accuracy benchmark reports how well they hold.
   */
  private static @Nullable Double accuracyPercent(
      Setup setup, Memory memory, Envelope envelope, double noiseNm) {
    double noise = noiseNm / setup.window().target().si();
    double timing = VALVE_JITTER_SECONDS / envelope.climbSeconds();
    return switch (setup.rig().strategy()) {
      case DUMP_AHEAD -> percent(timing, 1.4 * noise, 0.002);
      case SLOW_THEN_DUMP ->
          percent(
              timing * memory.learned.belief.mean().get(Parameter.SLOW_FLOW), 0.5 * noise, 0.0015);
      case PROPORTIONAL_RELIEF -> percent(0, 0.5 * noise, 0.002);
      case HAND_SET_RELIEF, RECORD_ONLY -> null;
    };
  }

  private static Double percent(double timing, double noise, double floor) {
    return 260 * Math.sqrt(timing * timing + noise * noise + floor * floor);
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  /** Returns whether the tong is to be learned afresh, in place of keeping {@link #memory}. */
  public boolean doubtsTheMemory() {
    return warnings.contains(SET_ASIDE);
  }

  public boolean passed() {
    return failures.isEmpty();
  }
}
