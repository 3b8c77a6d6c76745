package org.rodtong.makeup.internal.finding;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Finding;
import org.rodtong.units.UnitSystem;
import org.rodtong.worksheet.Measure;
import org.rodtong.worksheet.Phrase;
import org.rodtong.worksheet.Value;

/**
 * The key of a finding, with its English. Several keys may share a code, which is the name that
 * programs and stored joints know. A message takes its arguments in order: shares in percent, times
 * in milliseconds, and speeds in rpm.
 */
public enum Reason {
  // Bad joints.
  CROSS_THREAD("Cross-threaded: the torque climbed with no free run-in.", Advice.INSPECT),
  GALLED_THREAD("Galled or dirty thread: the run-in torque was high.", Advice.CLEAN),
  TOO_STEEP(
      "galled_thread",
      "Galled or dirty thread or faces: the joint took %.0f %% less displacement than usual.",
      Advice.CLEAN),
  JAW_SLIP(
      "The jaw slipped, or the thread is stripping: it turned on while the torque stood still or"
          + " fell.",
      "Break the joint out and inspect the pin: lay the rod down if it is stretched or stripped."
          + " Otherwise check the jaws and the rod's flats, and make it up again."),
  YIELDING(
      "The pin may be yielding or stripping: the slope fell after the shoulder.",
      Advice.LAY_DOWN + " Check the rod's size and grade."),
  SLOPE_UNCLEAR(
      "The slope fell, and the readings cannot tell a second shoulder from a yielding pin.",
      "Break the joint out and look at the pin. If it is not stretched, make the joint up again."),
  ALREADY_TIGHT(
      "The joint was already tight: the torque rose steeply with almost no turn.", Advice.REMAKE),
  WET_FACES(
      "Wet or over-lubricated faces: the slope was low, with %.0f %% more displacement than usual.",
      "Break the joint out, wipe the faces dry and inspect the pin for stretch. If the rods or the"
          + " lubricant have changed, run the pre-job check."),
  NO_SHOULDER(
      "The pull ended before the shoulder.",
      "Check that the threads have started, and pull again."),
  RELEASED_EARLY("The lever was released early.", "Hold it until the tong stops. " + Advice.REMAKE),
  STALLED(
      "The tong stalled below the target.", "Raise the relief valve's setting. " + Advice.REMAKE),
  OVERLOADED(
      "The pressure went far above the window, so the pin may be stretched.", Advice.LAY_DOWN),
  IRREGULAR_CURVE("The curve is too irregular to derive the torque from.", Advice.INSPECT),

  // The windows.
  TORQUE_HIGH(
      "The torque is %.1f %% above the target.",
      "Break the joint out, inspect the pin and make it up again."),
  TORQUE_LOW("The torque is %.1f %% below the target.", Advice.REMAKE),
  FIRST_JOINT_LOW(
      "torque_low",
      "The torque is %.1f %% below the target. A tong's first joint is stopped early on purpose, to"
          + " learn its valve.",
      Advice.REMAKE),
  UNCERTAIN_TOO_FAST(
      "torque_uncertain",
      Advice.UNCERTAIN + " The tong was too fast for its valve and sensors.",
      "Slow the tong down. " + Advice.REMAKE),
  UNCERTAIN_UNSTEADY(
      "torque_uncertain",
      Advice.UNCERTAIN + " The readings were unsteady near the end.",
      "Hold the lever still from the shoulder on. " + Advice.REMAKE),
  DISPLACEMENT_HIGH(
      "The displacement is above the card's window.",
      "Break the joint out, wipe the faces dry and inspect the pin. If it repeats, lower the"
          + " target."),
  DISPLACEMENT_LOW(
      "The displacement is below the card's window.",
      "Break the joint out, clean the threads and make it up again. If it repeats, raise the"
          + " target."),

  // Faults.
  STOPPED("The tong was stopped on request.", "Release the lever."),
  EMERGENCY_STOP(
      "The emergency stop is pressed.",
      "Release the lever, and make the tong safe before you reset it."),
  SENSOR_SILENT(
      "The %s input stopped answering.",
      "Release the lever. Check the sensor and its cable, and that this computer is not"
          + " overloaded."),
  SENSOR_FROZEN("The pressure reading froze during the pull.", Advice.CHECK_SENSOR),
  SENSOR_SPIKE(
      "The pressure reading jumped faster than the pump can raise it.", Advice.CHECK_SENSOR),
  SENSOR_SLOW(
      "The pressure reading changes only %.0f times a second, and this rig needs %.0f.",
      "Raise the input module's sample rate, or switch its filter off."),
  ANGLE_FROZEN("The angle reading stood still while the torque climbed.", Advice.CHECK_SENSOR),
  LEVER_UNSEEN(
      "The tong is running, but the lever input reads neutral.",
      "Release the lever. Check the lever's switch."),
  VALVE_STUCK(
      "The tong is still under pressure: the dump valve has not opened.",
      "RELEASE THE LEVER. Do not run the tong until the valve has been checked."),
  NOT_AT_REST(
      "The pressure is above its usual value at rest, by %+.1f %% of the target.",
      "Release the lever. If it is in neutral: " + Advice.ZERO),
  ZERO_OFFSET(
      "The pressure does not read zero at rest: it is off by %+.1f %% of the target.", Advice.ZERO),
  ZERO_DRIFT("The pressure sensor's zero has moved by %+.1f %% of the target.", Advice.ZERO),

  // Warnings.
  COLD_OIL(
      "The oil is cold, so joints will be looser than the pressure shows.",
      "Run the power unit until the oil is warm."),
  HOT_OIL(
      "The oil is much hotter than when the tong was calibrated.",
      "Let it cool, or calibrate the tong at this temperature."),
  VALVE_SLOWING(
      "The dump valve now takes %.0f ms to open, up from %.0f ms.",
      "Have the valve and the oil filter checked, then run the pre-job check."),
  TOO_FAST(Advice.TOO_FAST, "Slow it to %3$.0f rpm, which is %4$.0f %% of its present speed."),
  TOO_FAST_ROUGHLY(
      "too_fast",
      Advice.TOO_FAST,
      "Slow it to about %3$.0f rpm, which is %4$.0f %% of its present speed."),
  SLOW_SAMPLING(
      "The pressure is sampled under 80 times a second.",
      "Raise the baud rate, or give the sensor a link of its own."),
  NARROW_WINDOW(
      "This rig cannot hold every joint within the acceptance window.",
      "Slow the tong down, or expect to remake some joints."),
  MEMORY_SET_ASIDE(
      "What was learned of this tong is set aside.",
      "If the joint was sound, run the check again.");

  private final @Nullable String sharedCode;
  private final String seen;
  private final String action;

  /** Sentences that several reasons share. */
  private static final class Advice {
    static final String REMAKE =
        "Break the joint out and make it up again; never pull it a second time.";
    static final String INSPECT =
        "Break the joint out and inspect both threads. Lay the rod and coupling down if they are"
            + " damaged.";
    static final String CLEAN =
        "Break the joint out, clean and inspect both threads, lubricate them and make it up again.";
    static final String LAY_DOWN = "Break the joint out, and lay the rod and coupling down.";
    static final String CHECK_SENSOR = "Release the lever. Check the sensor and its cable.";
    static final String ZERO =
        "Compare the sensor with a gauge and zero it if it is off, then run the pre-job check.";
    static final String UNCERTAIN =
        "The torque is known only to ±%.1f %%, so it may be outside the window.";
    static final String TOO_FAST =
        "The tong is too fast for its valve: shoulder to target takes %.0f ms, and the valve %.0f"
            + " ms.";
  }

  Reason(String seen, String action) {
    this(null, seen, action);
  }

  Reason(@Nullable String sharedCode, String seen, String action) {
    this.sharedCode = sharedCode;
    this.seen = seen;
    this.action = action;
  }

  public String code() {
    return sharedCode != null ? sharedCode : name().toLowerCase(Locale.ROOT);
  }

  public boolean is(@Nullable Finding finding) {
    return finding != null && finding.code().equals(code());
  }

  public Finding with(Value... arguments) {
    Object[] shown = Arrays.stream(arguments).map(Reason::shown).toArray();
    return new Finding(
        code(),
        String.format(Locale.ROOT, seen, shown),
        String.format(Locale.ROOT, action, shown),
        Phrase.of("finding." + name().toLowerCase(Locale.ROOT), arguments));
  }

  private static Object shown(Value value) {
    if (value instanceof Value.Figure figure) {
      return figure.measure() == Measure.TIME ? 1e3 * figure.si() : figure.in(UnitSystem.SI);
    }
    return ((Value.Term) value).id();
  }
}
