package org.rodtong.makeup;

import java.util.List;
import java.util.Optional;
import org.rodtong.calibration.Conditions;
import org.rodtong.calibration.Point;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.makeup.internal.coupling.CouplingFit;
import org.rodtong.makeup.internal.verdict.CouplingLesson;
import org.rodtong.units.Torque;

/** Turns pulls on a test coupling into points of the static curve. */
public final class StaticPoints {
  private final List<Taken> taken;
  private final Strategy strategy;
  private final CouplingFit fit;

  /**
   * A pull, and the torque at which its point is wanted.
   *
   * @param number by which its point is named
   */
  public record Taken(int number, CouplingPull pull, Torque step) {}

  /** Fits the pulls of one tong, which must all have climbed. */
  public StaticPoints(List<Taken> taken, Strategy strategy) {
    this(taken, strategy, Double.NaN);
  }

  /**
   * Fits the few pulls of a field check. Where they cannot tell dry friction from the drag of
   * speed, the dry friction is taken to be as it was calibrated.
   *
   * @param atRest what the calibration gives at the pressure of rest, which is below zero
   */
  public StaticPoints(List<Taken> taken, Strategy strategy, Torque atRest) {
    this(taken, strategy, atRest.si());
  }

  private StaticPoints(List<Taken> taken, Strategy strategy, double knownNm) {
    this.taken = List.copyOf(taken);
    this.strategy = strategy;
    fit =
        new CouplingFit(
            taken.stream()
                .map(each -> new CouplingFit.Taken(each.number, each.pull.signals, each.step))
                .toList(),
            strategy,
            knownNm);
  }

  /** Returns each pull's point, in order. A pull whose climb was too brief has none. */
  public List<Point> points() {
    return fit.points();
  }

  /** Returns what was done to the readings to make the points static. */
  public Conditions.Correction correction() {
    return fit.correction();
  }

  /**
   * Returns how far the coupling ended above the curve's torque: at the pressure at which the drive
   * was cut, or at which a relief valve first held the tong.
   */
  public Conditions.Inertia inertia() {
    return fit.inertia();
  }

  /** Returns what the pulls teach the controller of the tong and its valves, given their curve. */
  public Optional<Memory> lesson(String calibration, TorqueCurve curve) {
    List<CouplingLesson.Taken> pulls =
        fit.sound()
            .mapToObj(i -> taken.get(i).pull)
            .map(pull -> new CouplingLesson.Taken(pull.signals.recording(), pull.peakTorque()))
            .toList();
    return CouplingLesson.of(pulls, strategy, fit.stiffness(), calibration, curve).map(Memory::new);
  }
}
