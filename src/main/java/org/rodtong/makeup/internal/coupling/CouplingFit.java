package org.rodtong.makeup.internal.coupling;

import static org.rodtong.makeup.internal.coupling.BenchParameter.COUPLING_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.COUPLING_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.PRESSURE_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SPEED;
import static org.rodtong.makeup.internal.coupling.BenchParameter.STIFFNESS;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.rodtong.calibration.Conditions;
import org.rodtong.calibration.Point;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.internal.coupling.PooledFit.Member;
import org.rodtong.units.Pressure;
import org.rodtong.units.Speed;
import org.rodtong.units.Torque;

/**
 * Turns pulls on a test coupling into points of the static curve.
 *
 * <p>While the jaw turns, the coupling reads less than the tong would hold: by the viscous drag,
 * and because its signal is late. On a straight climb the two look alike, so one model is fitted to
 * all pulls at once, whose ringing and changes of speed tell them apart.
 */
public final class CouplingFit {
  /** The share of the correction that is put down to the model's form, which no fit can show. */
  private static final double FORM_SHARE = 0.01;

  /** The same with no run-in, where lever and knee act at once. It was set on simulated tongs. */
  private static final double CLAMPED_FORM_SHARE = 0.05;

  /** The same where neither an encoder nor a climb at full flow shows how fast the jaw turned. */
  private static final double SLOWED_FORM_SHARE = 0.2;

  private final List<Taken> taken;
  private final double zeroNm;

  private final boolean handSet;
  private final PooledFit fit;
  private final List<BenchPull.Found> found;

  /**
   * A pull, and the torque at which its point is wanted.
   *
   * @param number by which its point is named
   */
  public record Taken(int number, CouplingSignals pull, Torque step) {}

  /** Fits the pulls of one tong, which must all have climbed. It takes about a second. */
  public CouplingFit(List<Taken> taken, Strategy strategy) {
    this.taken = List.copyOf(taken);

    handSet = strategy == Strategy.HAND_SET_RELIEF || strategy == Strategy.RECORD_ONLY;
    zeroNm = median(taken, each -> each.pull.restTorque().si());
    fit = new BenchSearch(taken.stream().map(Taken::pull).toList(), zeroNm, handSet).fit();
    found = read(fit.members());
  }

  private List<BenchPull.Found> read(List<Member> members) {
    return IntStream.range(0, taken.size())
        .mapToObj(
            i -> members.get(i).pull().read(members.get(i).estimate(), taken.get(i).step.si()))
        .toList();
  }

  /** Returns the indexes of the pulls that have a point. */
  public IntStream sound() {
    return IntStream.range(0, taken.size())
        .filter(i -> found.get(i).isSound(taken.get(i).pull.ratedNm));
  }

  /**
   * A preload that was too brief is left out: its correction is that of a jolt, in any direction.
   */
  private double meanCorrectionNm(List<BenchPull.Found> all) {
    return sound()
        .filter(i -> !taken.get(i).pull.isTooBrief())
        .mapToDouble(i -> all.get(i).correctionNm())
        .average()
        .orElse(0);
  }

  private static <T> double median(List<T> all, ToDoubleFunction<T> figure) {
    return new Median().evaluate(all.stream().mapToDouble(figure).toArray());
  }

  /** Returns each pull's point, in order. A pull that the model cannot follow has none. */
  public List<Point> points() {
    return sound()
        .mapToObj(
            i ->
                new Point(
                    taken.get(i).number,
                    Pressure.ofMegapascals(found.get(i).megapascals()),
                    new Torque(found.get(i).staticNm()),
                    null,
                    null,
                    taken.get(i).pull.oilTemperature(),
                    Point.Direction.RISING,
                    null))
        .toList();
  }

  /** Returns what was done to the readings to make the points static. */
  public Conditions.Correction correction() {
    Estimate tong = tong();
    double variance = fit.variance(members -> meanCorrectionNm(read(members)));
    double usualNm = meanCorrectionNm(found);
    double[] zerosNm = taken.stream().mapToDouble(each -> each.pull.restTorque().si()).toArray();
    // The variance of a median is π/2 times that of a mean.
    variance += Math.PI / 2 * StatUtils.variance(zerosNm) / zerosNm.length;
    double formNm = formShare() * usualNm;
    return new Conditions.Correction(
        tong.exp(COUPLING_LAG) + tong.get(COUPLING_DELAY) - tong.exp(PRESSURE_LAG),
        new Torque(usualNm),
        new Torque(Math.sqrt(Math.max(0, variance) + formNm * formNm)),
        new Torque(zeroNm),
        new Pressure(median(taken, each -> each.pull.restPressure().si())));
  }

  private double formShare() {
    if (fit.members().stream().noneMatch(member -> member.pull().hasRunIn())) {
      return CLAMPED_FORM_SHARE;
    }
    boolean speedHidden =
        taken.stream()
            .map(Taken::pull)
            .filter(pull -> !pull.isTooBrief())
            .allMatch(pull -> pull.angle.isEmpty() && pull.recording.setup().slowEarly());
    return speedHidden ? SLOWED_FORM_SHARE : FORM_SHARE;
  }

  /**
   * Returns how far the coupling ended above the curve's torque: at the pressure at which the drive
   * was cut, or at which a relief valve first held the tong.
   */
  public Conditions.Inertia inertia() {
    List<Member> stalled = fit.members().stream().filter(each -> each.pull().pull.stood()).toList();
    double extraNm = median(handSet && !stalled.isEmpty() ? stalled : fit.members(), this::extraNm);
    CouplingSignals first = taken.get(0).pull;
    double share = first.slow.max() > 0 ? tong().get(SLOW_FLOW) : 1;
    // With no encoder, the fit finds the drag of the working speed, but not that speed itself.
    return new Conditions.Inertia(
        new Torque(extraNm), first.angle.isEmpty() ? null : new Speed(share * tong().exp(SPEED)));
  }

  private double extraNm(Member member) {
    CouplingSignals pull = member.pull().pull;
    double torqueNm = pull.peakTorque().si();
    double megapascals = pull.finalPressure().megapascals();
    for (int i = pull.relief.size() - 1; i > 0; i--) {
      if (pull.relief.value(i) > pull.relief.value(i - 1)) {
        double caught = pull.relief.seconds(i);
        torqueNm = pull.torque.at(caught);
        megapascals = pull.pressure.between(caught - 0.06, caught).mean();
      }
    }
    return torqueNm - zeroNm - member.estimate().staticNm(megapascals, pull.ratedNm);
  }

  /** Returns the coupling's stiffness, in N·m/rad. */
  public double stiffness() {
    return median(fit.members(), member -> member.estimate().exp(STIFFNESS));
  }

  private Estimate tong() {
    return fit.members().get(0).estimate();
  }
}
