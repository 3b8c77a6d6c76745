package org.rodtong.assessment;

import static org.rodtong.worksheet.Measure.LENGTH;
import static org.rodtong.worksheet.Measure.STRESS;
import static org.rodtong.worksheet.Measure.TORQUE;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rodtong.units.Length;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;

/**
 * The torques that a rod can take. One that is unknown, or does not apply, is null.
 *
 * @param body at which the whole section is plastic
 * @param makeup past which a joint screws on further
 * @param head at which a fibreglass rod's bonded head lets go
 */
public record TorqueLimits(@Nullable Torque body, @Nullable Torque makeup, @Nullable Torque head) {
  /** The one published strength of a bonded head, which is that of a 22 mm rod. */
  public static final Torque HEAD_AT_22_MM = new Torque(150);

  private static final double SHEAR_OVER_TENSILE_YIELD = 0.577;

  /** The part that gives way. */
  public enum Part {
    BODY,
    MAKEUP,
    HEAD
  }

  /** One part's limit. */
  public record Limit(Part part, Torque torque) {}

  public TorqueLimits {
    if (body == null && makeup == null && head == null) {
      throw new IllegalArgumentException("A rod needs at least one limit");
    }
    if (head != null) {
      Require.within("head-limit", TORQUE.of(head), 1, 1e5);
    }
  }

  /** T = π·d³·0.577·σy/12. */
  public static Torque plasticTorque(Length diameter, Stress yieldStrength) {
    Require.within("size", LENGTH.of(diameter), 1, 500);
    Require.within("yield", STRESS.of(yieldStrength), 50, 3000);
    return new Torque(
        Math.PI * Math.pow(diameter.si(), 3) * SHEAR_OVER_TENSILE_YIELD * yieldStrength.si() / 12);
  }

  /** Returns the torque at which the body's surface begins to yield. */
  public @Nullable Torque firstYield() {
    return body == null ? null : body.times(0.75);
  }

  /** Returns the least of the limits. */
  public Limit governing() {
    return Stream.of(limit(Part.BODY, body), limit(Part.MAKEUP, makeup), limit(Part.HEAD, head))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(limit -> limit.torque().si()))
        .orElseThrow();
  }

  private static Optional<Limit> limit(Part part, @Nullable Torque torque) {
    return Optional.ofNullable(torque).map(known -> new Limit(part, known));
  }
}
