package org.rodtong.workshop;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.Budget;
import org.rodtong.calibration.Calibration;
import org.rodtong.calibration.Tong;
import org.rodtong.problem.BadInputException;
import org.rodtong.store.Calibrations;
import org.rodtong.store.Calibrations.Waiver;
import org.rodtong.store.Dated;
import org.rodtong.units.Torque;
import org.rodtong.units.UnitSystem;
import org.rodtong.workshop.Standing.State;

/** The conditions under which a tong's current calibration may arm it. */
record Arming(
    Calibrations calibrations,
    Tong tong,
    Standing standing,
    boolean simulatedRig,
    Instant now,
    UnitSystem units) {
  /** The usual acceptance window, which a wider uncertainty makes meaningless. */
  private static final double LARGE_UNCERTAINTY = 0.05;

  Basis basisFor(Torque target, @Nullable ExpiryOverride override) {
    Calibration calibration = standing.stored().calibration();
    if (standing.state() == State.FAILED) {
      throw new BadInputException(standing.sentence() + ". Calibrate the tong again.");
    }
    Optional<String> objection = new Coverage(tong, calibration, units).objection(target);
    if (objection.isPresent()) {
      throw new BadInputException(objection.get());
    }
    List<String> warnings = warnings(calibration, target);
    String id = standing.stored().id();
    if (standing.state() != State.EXPIRED) {
      return new Basis(id, calibration, List.copyOf(warnings));
    }
    Dated<Waiver> waiver =
        override != null
            ? waive(override)
            : liveWaiver()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            standing.sentence()
                                + ". Calibrate the tong again, or log a name and a reason with"
                                + " 'rodtong calibrate override'."));
    warnings.add(
        0,
        "%s. %s overrode that: %s"
            .formatted(standing.sentence(), waiver.value().name(), waiver.value().reason()));
    return new Basis(id, calibration, List.copyOf(warnings));
  }

  /** Logs an override, unless the very same one still holds. */
  Dated<Waiver> waive(ExpiryOverride override) {
    Waiver waiver = new Waiver(override.name(), override.reason(), simulatedRig);
    return liveWaiver()
        .filter(live -> live.value().equals(waiver))
        .orElseGet(
            () -> {
              calibrations.addWaiver(standing.stored(), waiver, now);
              return new Dated<>(now, waiver);
            });
  }

  private Optional<Dated<Waiver>> liveWaiver() {
    return standing.waivers().stream()
        .filter(waiver -> simulatedRig || !waiver.value().simulated())
        .filter(
            waiver ->
                !now.isBefore(waiver.time())
                    && now.isBefore(waiver.time().plus(ExpiryOverride.HOLDS_FOR)))
        .reduce((earlier, later) -> later);
  }

  private List<String> warnings(Calibration calibration, Torque target) {
    List<String> warnings = new ArrayList<>();
    if (standing.state() == State.DUE) {
      warnings.add(standing.sentence() + ".");
    }
    if (standing.today().plusDays(1).isBefore(calibration.provenance().date())) {
      warnings.add(
          "This computer's date, %s, is before the calibration's, %s. Set its clock."
              .formatted(standing.today(), calibration.provenance().date()));
    }
    Budget budget = calibration.budgetAt(target, null);
    if (budget.expanded().si() > LARGE_UNCERTAINTY * target.si()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "At the target, the derived torque is uncertain by ±%.1f %%. Calibrate the tong more"
                  + " closely.",
              100 * budget.expanded().si() / target.si()));
    }
    if (!budget.missing().isEmpty()) {
      warnings.add(
          "The calibration does not state its instruments' uncertainty, so each joint's uncertainty"
              + " is a lower bound.");
    }
    return warnings;
  }
}
