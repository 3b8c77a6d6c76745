package org.rodtong.rod;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;
import org.rodtong.units.UnitSystem;

/**
 * The torque to make a joint up to, and where it came from. {@link Catalogue#target} makes one, and
 * {@link TargetJson} stores it.
 *
 * @param maximum the most that the joint may be given, which is unknown if the steel is
 * @param grade the steel's name, if it was given by name
 * @param table the table that was used, if the basis is {@link Basis#TABLE}
 * @param friction behind the formula, and so behind the maximum whatever the basis
 */
public record Target(
    Torque torque,
    @Nullable Torque maximum,
    RodSize size,
    @Nullable String grade,
    @Nullable Stress yieldStrength,
    Basis basis,
    @Nullable TorqueTable table,
    Friction friction,
    List<String> warnings) {

  /** Where the torque came from. */
  public enum Basis {
    FORMULA,
    TABLE,
    TYPED
  }

  public Target {
    warnings = List.copyOf(warnings);
  }

  /** Returns the formula's view of this joint, if the steel is known. */
  public Optional<JointDesign> design() {
    return Optional.ofNullable(yieldStrength).map(steel -> new JointDesign(size, steel, friction));
  }

  /** Returns "D (586 MPa)", "700 MPa" or "steel not stated". */
  public String describeSteel(UnitSystem units) {
    if (yieldStrength == null) {
      return "steel not stated";
    }
    String strength = yieldStrength.format(units);
    return grade == null ? strength : "%s (%s)".formatted(grade, strength);
  }

  /** Returns the basis in words, for a log or a report. */
  public String describeBasis() {
    return switch (basis) {
      case FORMULA ->
          "formula, friction %s thread and %s face".formatted(friction.thread(), friction.face());
      case TABLE -> "table " + Objects.requireNonNull(table).title();
      case TYPED -> "typed";
    };
  }
}
