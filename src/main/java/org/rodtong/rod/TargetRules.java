package org.rodtong.rod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rodtong.problem.BadInputException;
import org.rodtong.rod.Target.Basis;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;
import org.rodtong.units.UnitSystem;

/** Chooses the torque for a request, and holds it against the steel and the published tables. */
record TargetRules(TargetRequest request, RodSize size, @Nullable Grade grade, UnitSystem units) {
  private static final double TOLERATED_EXCESS = 0.10;

  Target target() {
    if (grade != null && request.yieldStrength() != null) {
      throw new BadInputException("Give a grade or a yield strength, not both.");
    }
    Stress steel = grade != null ? grade.yieldStrength() : request.yieldStrength();
    JointDesign design = steel == null ? null : new JointDesign(size, steel, request.friction());
    Torque torque = torque(design);
    List<String> warnings = new ArrayList<>();
    if (design == null) {
      warnings.add(
          "The steel is not stated, so the joint's maximum torque is not known. Give the grade or"
              + " the yield strength too.");
    } else if (torque.si() > design.maximumTorque().si()) {
      throw new BadInputException(
          "%s is above the maximum of %s for a %s joint in steel of %s. Use a lower torque, or check the size and the steel."
              .formatted(
                  torque.format(units),
                  design.maximumTorque().format(units),
                  size.label(),
                  design.yieldStrength().format(units)));
    }
    departure(torque).ifPresent(warnings::add);
    return new Target(
        torque,
        design == null ? null : design.maximumTorque(),
        size,
        grade == null ? null : grade.name(),
        steel,
        basis(),
        request.table(),
        request.friction(),
        warnings);
  }

  private Basis basis() {
    if (request.torque() != null) {
      return Basis.TYPED;
    }
    return request.table() != null ? Basis.TABLE : Basis.FORMULA;
  }

  private Torque torque(@Nullable JointDesign design) {
    Torque typed = request.torque();
    TorqueTable table = request.table();
    if (typed != null && table != null) {
      throw new BadInputException("Give a torque or a table, not both.");
    }
    if (typed != null) {
      if (!(typed.si() > 0 && Double.isFinite(typed.si()))) {
        throw new BadInputException("A target torque must be above zero.");
      }
      return typed;
    }
    if (table != null) {
      return table
          .range(size)
          .map(TorqueRange::middle)
          .orElseThrow(
              () ->
                  new BadInputException(
                      "The table %s has no torque for size %s. Choose another basis."
                          .formatted(table.title(), size.label())));
    }
    if (design == null) {
      throw new BadInputException(
          "A target needs a grade, a yield strength, a table or a torque as well as the size.");
    }
    return design.optimalTorque();
  }

  /** A steel with no table of its own is held against the span of all of them. */
  private Optional<String> departure(Torque torque) {
    TorqueTable own = grade == null ? null : grade.table();
    if (own != null && own.range(size).isPresent()) {
      return own.range(size).flatMap(range -> departure(torque, range, "of " + own.title()));
    }
    return Arrays.stream(TorqueTable.values())
        .flatMap(table -> table.range(size).stream())
        .reduce(TorqueRange::joinedWith)
        .flatMap(range -> departure(torque, range, "that the published tables give"));
  }

  private Optional<String> departure(Torque torque, TorqueRange range, String source) {
    double excess = range.excess(torque);
    if (Math.abs(excess) <= TOLERATED_EXCESS) {
      return Optional.empty();
    }
    return Optional.of(
        "%s is %.0f %% %s the %s %s for size %s. Check it with the rod's maker, or use a table or a torque of your own."
            .formatted(
                torque.format(units),
                100 * Math.abs(excess),
                excess > 0 ? "above" : "below",
                range.format(units),
                source,
                size.label()));
  }
}
