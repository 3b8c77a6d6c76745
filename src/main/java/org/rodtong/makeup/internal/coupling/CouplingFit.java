package org.rodtong.makeup.internal.coupling;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.rodtong.calibration.Conditions;
import org.rodtong.calibration.Point;
import org.rodtong.makeup.Strategy;
import org.rodtong.units.Pressure;
import org.rodtong.units.Speed;
import org.rodtong.units.Torque;

/**
 * Turns pulls on a test coupling into points of the static curve.
 *
 * <p>While the jaw turns, the coupling reads less than the motor gives: by the drag, and because
 * its signal is late. Both grow with the rate of climb, so climbs at two speeds measure them. A
 * tong that {@link ClimbRegression} follows badly keeps its points, and gets a wider uncertainty.
 */
public final class CouplingFit {
  /** The share of the correction that is put down to the regression's form. */
  private static final double FORM_SHARE = 0.02;

  /** The share of the rating that is added for a rough tong. It was set on simulated tongs. */
  private static final double ROUGH_SHARE = 0.003;

  /** A pull that climbs at less than this share of the usual rate was slowed. */
  private static final double SLOWED_SHARE = 0.7;

  /** The speed that a climb is taken to have with no encoder, in rad/s. */
  private static final double USUAL_SPEED = 2;

  /** The pressure at which a relief valve caught the tong is a mean over this time. */
  private static final double CAUGHT_SECONDS = 0.06;

  private final List<Taken> taken;
  private final boolean handSet;
  private final List<List<CouplingClimb.Stretch>> climbs;
  private final ClimbRegression.Scale scale;
  private final double measuredStiffness;
  private final ClimbRegression fit;

  /**
   * A pull, and the torque at which its point is wanted.
   *
   * @param number by which its point is named
   */
  public record Taken(int number, CouplingSignals pull, Torque step) {}

  /** Fits the pulls of one tong. */
  public CouplingFit(List<Taken> taken, Strategy strategy) {
    this(taken, strategy, Double.NaN);
  }

  /** Fits pulls of a tong whose curve gave {@code knownNm} at the pressure of rest. */
  public CouplingFit(List<Taken> taken, Strategy strategy, double knownNm) {
    this.taken = List.copyOf(taken);
    handSet = strategy == Strategy.HAND_SET_RELIEF || strategy == Strategy.RECORD_ONLY;
    climbs = taken.stream().map(each -> CouplingClimb.of(each.pull)).toList();
    // On a hand-set valve the rotor coasts to its stop, so the curve is that of the climb.
    ToDoubleFunction<CouplingSignals> ending =
        handSet ? CouplingSignals::middleNmPerSecond : CouplingSignals::lastNmPerSecond;
    scale =
        new ClimbRegression.Scale(
            median(taken, each -> each.pull.restTorque().si()),
            taken.get(0).pull.ratedNm,
            median(taken, each -> each.pull.restPressure().megapascals()),
            taken.get(0).pull.ratedMpa,
            median(taken, each -> ending.applyAsDouble(each.pull)));
    List<CouplingClimb.Stretch> all = climbs.stream().flatMap(List::stream).toList();
    double speeds = all.stream().mapToDouble(CouplingClimb.Stretch::radPerSecond).sum();
    double rates = all.stream().mapToDouble(each -> each.torque().rate()).sum();
    measuredStiffness = speeds > 0 ? rates / speeds : Double.NaN;
    fit = new ClimbRegression(climbs, scale, measuredStiffness, knownNm);
  }

  private static <T> double median(List<T> all, ToDoubleFunction<T> figure) {
    return new Median().evaluate(all.stream().mapToDouble(figure).toArray());
  }

  private IntStream climbed() {
    return IntStream.range(0, taken.size()).filter(i -> !climbs.get(i).isEmpty());
  }

  /** Returns the indexes of the pulls that have a point, and were made at the working speed. */
  public IntStream sound() {
    double slowed = SLOWED_SHARE * usualNmPerSecond();
    return climbed().filter(i -> taken.get(i).pull.middleNmPerSecond() >= slowed);
  }

  private double usualNmPerSecond() {
    return median(taken, each -> each.pull.middleNmPerSecond());
  }

  /** Returns the point of each pull that climbed, in order: at its step, or its top if lower. */
  public List<Point> points() {
    return climbed().mapToObj(this::point).toList();
  }

  private Point point(int index) {
    Taken each = taken.get(index);
    double pressure =
        Math.min(
            scale.share(each.pull.finalPressure().megapascals()),
            fit.pressureFor(each.step.si() / scale.ratedNm()));
    return new Point(
        each.number,
        Pressure.ofMegapascals(scale.restMpa() + pressure * scale.ratedMpa()),
        new Torque(scale.ratedNm() * fit.measured(index, pressure)),
        null,
        null,
        each.pull.oilTemperature(),
        Point.Direction.RISING,
        null);
  }

  /** Returns what was done to the readings to make the points static. */
  public Conditions.Correction correction() {
    double form = Math.hypot(FORM_SHARE * fit.added(), ROUGH_SHARE * fit.roughness());
    double middle = median(taken, each -> fit.pressureFor(each.step.si() / scale.ratedNm()));
    return new Conditions.Correction(
        fit.trailingSeconds(),
        new Torque(scale.ratedNm() * fit.added()),
        new Torque(scale.ratedNm() * Math.hypot(fit.uncertainty(middle), form)),
        new Torque(scale.zeroNm()),
        Pressure.ofMegapascals(scale.restMpa()));
  }

  /**
   * Returns how far the coupling ended above the curve's torque: at the pressure at which the drive
   * was cut, or at which a relief valve first held the tong.
   */
  public Conditions.Inertia inertia() {
    List<Taken> working = sound().mapToObj(taken::get).toList();
    List<Taken> stalled = working.stream().filter(each -> handSet && each.pull.stood()).toList();
    List<Taken> counted = !stalled.isEmpty() ? stalled : !working.isEmpty() ? working : taken;
    double speed = median(counted, each -> each.pull.runInRadPerSecond());
    return new Conditions.Inertia(
        new Torque(median(counted, each -> extraNm(each.pull))),
        speed > 0 ? new Speed(speed) : null);
  }

  private double extraNm(CouplingSignals pull) {
    double torqueNm = pull.peakTorque().si();
    double megapascals = pull.finalPressure().megapascals();
    for (int i = pull.relief.size() - 1; i > 0; i--) {
      if (pull.relief.value(i) > pull.relief.value(i - 1)) {
        double caught = pull.relief.seconds(i);
        torqueNm = pull.torque.at(caught);
        megapascals = pull.pressure.between(caught - CAUGHT_SECONDS, caught).mean();
      }
    }
    return torqueNm - scale.zeroNm() - scale.ratedNm() * fit.curve(scale.share(megapascals));
  }

  /** Returns the coupling's stiffness, in N·m/rad. With no encoder it is only a guess. */
  public double stiffness() {
    return Double.isNaN(measuredStiffness) ? usualNmPerSecond() / USUAL_SPEED : measuredStiffness;
  }
}
