package org.rodtong.makeup.internal.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rodtong.makeup.internal.coupling.BenchParameter.BEND;
import static org.rodtong.makeup.internal.coupling.BenchParameter.COUPLING_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.CURVATURE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.INERTIA;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEAK;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_KNEE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_LEVER;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SLOPE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SLOW_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SPEED;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_RATE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RUN_IN;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SHOULDER;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOPE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.START_ANGLE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.STIFFNESS;
import static org.rodtong.makeup.internal.coupling.BenchParameter.VISCOUS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rodtong.calibration.Conditions;
import org.rodtong.calibration.Point;
import org.rodtong.makeup.Strategy;
import org.rodtong.units.Speed;

/** Short runs of a {@link ModelBench}, fitted from nothing but their readings. */
class CouplingFitTest {
  private static final Estimate TONG =
      ModelBench.TONG
          .with(COUPLING_DELAY, 0.006)
          .with(OWN_SLOPE, 0)
          .with(OWN_SPEED, 0)
          .with(OWN_LEVER, 0)
          .with(OWN_KNEE, 0)
          .with(OWN_SLOW_DELAY, 0)
          .with(CURVATURE, -0.01)
          .with(BEND, 0.05)
          .with(SHOULDER, 0.3);

  private static List<CouplingFit.Taken> taken(
      Estimate tong, Strategy strategy, boolean encoder, double... cutSeconds) {
    List<CouplingFit.Taken> taken = new ArrayList<>();
    for (double cut : cutSeconds) {
      CouplingSignals pull = ModelBench.pull(tong, strategy, encoder, cut);
      taken.add(new CouplingFit.Taken(taken.size() + 3, pull, pull.peakTorque().times(0.8)));
    }
    return taken;
  }

  private static void assertOnTheCurve(CouplingFit run, int points, double toleranceNm) {
    assertThat(run.points())
        .hasSize(points)
        .allSatisfy(
            point ->
                assertThat(point.torque().si())
                    .isCloseTo(
                        TONG.staticNm(point.pressure().megapascals(), 2100), within(toleranceNm)));
  }

  @ParameterizedTest
  @CsvSource({
    "DUMP_AHEAD, true, 0.5, 0.7",
    "DUMP_AHEAD, false, 0.5, 0.7",
    "SLOW_THEN_DUMP, true, 0.6, 0.9"
  })
  void findsTheStaticCurveAndWhatWasDoneToGetIt(
      Strategy strategy, boolean encoder, double low, double high) {
    CouplingFit run = new CouplingFit(taken(TONG, strategy, encoder, low, high), strategy);

    assertOnTheCurve(run, 2, 0.7);
    assertThat(run.points()).extracting(Point::row).containsExactly(3L, 4L);
    Conditions.Correction correction = run.correction();
    double speed = strategy == Strategy.DUMP_AHEAD ? 2.8 : 0.3 * 2.8;
    assertThat(correction.skewSeconds()).isCloseTo(0.011, within(3e-4));
    assertThat(correction.added().si())
        .isCloseTo(speed * 2000 / 4500 * (12 + 2500 * 0.011), withinPercentage(20));
    assertThat(correction.uncertainty().si() / correction.added().si()).isBetween(0.01, 0.04);
    assertThat(correction.couplingZero().si()).isEqualTo(ModelBench.ZERO_NM);
    assertThat(correction.pressureZero().megapascals()).isCloseTo(0.1, within(1e-6));
    assertThat(Optional.ofNullable(run.inertia().speed()).map(Speed::si).orElse(0.0))
        .isCloseTo(encoder ? speed : 0, within(0.01));
  }

  @ParameterizedTest
  @EnumSource(names = {"HAND_SET_RELIEF", "PROPORTIONAL_RELIEF"})
  void measuresHowFarTheTongCoastsPastAReliefValve(Strategy strategy) {
    Estimate tong = TONG.withLog(RELIEF_RATE, 200).withLog(INERTIA, 0.8);
    List<CouplingFit.Taken> taken = taken(tong, strategy, true, 0.9);
    CouplingFit run = new CouplingFit(taken, strategy);

    CouplingSignals pull = taken.get(0).pull();
    double held = strategy == Strategy.HAND_SET_RELIEF ? 0.87 : 0.62;
    double coastNm =
        pull.torque.at(held + 0.02)
            - ModelBench.ZERO_NM
            - tong.staticNm(pull.pressure.at(held), 2100);
    assertThat(coastNm).isGreaterThan(10);
    assertThat(run.inertia().extraTorque().si()).isCloseTo(coastNm, within(2.0));
  }

  @Test
  void aPullThatTheModelCannotFollowGivesNoPoint() {
    List<CouplingFit.Taken> taken = taken(TONG, Strategy.DUMP_AHEAD, true, 0.5, 0.6, 0.7);
    BenchTrace slipped = new BenchTrace();
    CouplingSignals sound = taken.get(1).pull();
    slipped.megapascals = sound.pressure::at;
    slipped.newtonMetres = at -> sound.torque.at(at) - (at > 0.45 ? 150 : 0);
    slipped.radians = sound.angle::at;
    taken.set(1, new CouplingFit.Taken(4, slipped.until(0.9), taken.get(1).step()));

    CouplingFit run = new CouplingFit(taken, Strategy.DUMP_AHEAD);

    assertOnTheCurve(run, 2, 3);
    assertThat(run.points()).extracting(Point::row).containsExactly(3L, 5L);
  }

  @Test
  void thePooledFitsVarianceIsThatOfThePriorWhereThePullSaysNothing() {
    Estimate tong = TONG.with(START_ANGLE, 5);
    BenchPull pull = ModelBench.benchPull(tong, Strategy.DUMP_AHEAD, false, 0.6);
    PooledFit.Member member = new PooledFit.Member(pull, tong, tong);
    double one =
        PooledFit.of(List.of(member)).variance(members -> members.get(0).estimate().get(SLOPE));
    double four =
        PooledFit.of(Collections.nCopies(4, member))
            .variance(members -> 3 * members.get(0).estimate().get(SLOPE));

    assertThat(Math.sqrt(one)).as("no surer than the pull's own slope").isBetween(0.003, 0.03);
    assertThat(four / 9 / one).isBetween(0.25, 0.6);
  }

  @Test
  void thePooledFitReturnsToTheTruthFromAStartThatIsOff() {
    Estimate tong = TONG.with(START_ANGLE, 5);
    BenchPull pull = ModelBench.benchPull(tong, Strategy.DUMP_AHEAD, true, 0.6);
    Estimate own = tong.moved(RUN_IN, 0.3).moved(STIFFNESS, 0.1).moved(BEND, 1);
    PooledFit start =
        PooledFit.of(
            List.of(new PooledFit.Member(pull, tong, own.moved(VISCOUS, 0.5).moved(LEAK, 1))));

    assertThat(start.cost()).isGreaterThan(1000);
    assertThat(start.improved(25).cost()).isLessThan(0.5);
    assertThat(PooledFit.ofOwn(new PooledFit.Member(pull, tong, own)).improved(12).cost())
        .isLessThan(0.5);
  }
}
