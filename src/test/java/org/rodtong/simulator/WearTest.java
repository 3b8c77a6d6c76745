package org.rodtong.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rodtong.driver.Input;
import org.rodtong.units.Angle;
import org.rodtong.units.Pressure;
import org.rodtong.units.Speed;
import org.rodtong.units.Torque;

/** Each effect of wear and each habit, alone, against the ideal tong. No controller takes part. */
class WearTest {
  private static final TongSpec TONG = TongSpec.typical();
  private static final RodSpec RODS = RodSpec.typical(new Torque(780));
  private static final double DUMP_NM = 700;
  private static final Wear NONE = Wear.NONE;

  /** What the rig showed in one millisecond. */
  private record Moment(
      double pa, double degrees, double jointNm, boolean lever, boolean reverse, boolean run) {}

  /** One joint, from the pull of the lever until the crew is done with it. */
  private record Pulled(List<Moment> moments, Truth truth) {
    int first(Predicate<Moment> holds) {
      return IntStream.range(0, moments.size())
          .filter(at -> holds.test(moments.get(at)))
          .findFirst()
          .orElseThrow();
    }

    DoubleSummaryStatistics over(int from, int until, ToDoubleFunction<Moment> figure) {
      return moments.subList(from, until).stream().mapToDouble(figure).summaryStatistics();
    }

    double highestDegrees() {
      return over(0, moments.size(), Moment::degrees).getMax();
    }

    double backDegrees() {
      return highestDegrees() - moments.get(moments.size() - 1).degrees();
    }

    /** Returns the mean speed over the 50 ms before a moment. */
    double rpm(int at) {
      return (moments.get(at).degrees() - moments.get(at - 50).degrees()) / 0.05 / 6;
    }

    int shoulder() {
      return first(moment -> moment.jointNm() > 100);
    }

    int dump() {
      return first(moment -> !moment.run());
    }

    /** Returns the milliseconds from the dump command until the pressure had halved. */
    int fallMillis() {
      double halfPa = moments.get(dump()).pa() / 2;
      return first(moment -> !moment.run() && moment.pa() < halfPa) - dump();
    }
  }

  private static Pulled pull(Wear wear) {
    return pull(wear, Habits.PERFECT, 7);
  }

  private static Pulled pull(Wear wear, Habits habits, long seed) {
    Rig rig = new Rig(TONG, RODS, wear, habits, seed);
    List<Moment> moments = new ArrayList<>();
    boolean run = true;
    int restedMillis = 0;
    for (long millis = 1; restedMillis < (habits.reverses() ? 1100 : 100); millis++) {
      run &= rig.couplingTorque().si() < DUMP_NM;
      rig.writeRun(run);
      rig.advanceTo(millis * 1_000_000);
      if (rig.lever() || !moments.isEmpty()) {
        moments.add(
            new Moment(
                rig.pressure().si(),
                0.05 * (double) rig.angleCounts(),
                rig.couplingTorque().si(),
                rig.lever(),
                rig.reverse(),
                run));
      }
      restedMillis = rig.lastPull() == null || rig.reverse() ? 0 : restedMillis + 1;
    }
    return new Pulled(moments, rig.lastPull());
  }

  private static Wear steel(double slack, double twist, double ripple, double creepLoss) {
    Wear.Steel steel =
        new Wear.Steel(
            Angle.ofDegrees(slack), Angle.ofDegrees(twist), new Angle(0), ripple, 40, creepLoss);
    return new Wear(steel, NONE.oil(), NONE.threads(), NONE.sensors(), NONE.quirks());
  }

  private static Wear oil(double air, double hoseSeconds, double bog, double returnPa) {
    Wear.Oil oil = new Wear.Oil(air, hoseSeconds, false, bog, new Pressure(returnPa));
    return new Wear(NONE.steel(), oil, NONE.threads(), NONE.sensors(), NONE.quirks());
  }

  private static Wear threads(double wobbleNm, double floats, double slopeLoss, double scatter) {
    return NONE.with(new Wear.Threads(new Torque(wobbleNm), floats, slopeLoss, scatter));
  }

  private static DoubleSummaryStatistics overSeeds(
      Wear wear, Habits habits, ToDoubleFunction<Pulled> figure) {
    return IntStream.range(0, 8)
        .mapToObj(seed -> pull(wear, habits, seed))
        .mapToDouble(figure)
        .summaryStatistics();
  }

  private static double nmPerDegree(Pulled pulled) {
    return pulled.truth().torque().si() / pulled.truth().turn().degrees();
  }

  private final Pulled ideal = pull(NONE);

  @Test
  void theEncoderCountsTheTwistWhichSpringsBackAfterTheDump() {
    Pulled twisted = pull(steel(0, 6, 0, 0));
    double extraDegrees =
        twisted.highestDegrees()
            - twisted.truth().turn().degrees()
            - (ideal.highestDegrees() - ideal.truth().turn().degrees());

    assertThat(extraDegrees).isCloseTo(6 * twisted.truth().torque().si() / 1000, within(0.7));
    assertThat(twisted.backDegrees()).isGreaterThan(3);
    assertThat(ideal.backDegrees()).isZero();
  }

  @Test
  void theJawTurnsWithNoLoadUntilItMeetsTheFlats() {
    ToDoubleFunction<Pulled> freeDegrees =
        pulled -> pulled.moments().get(pulled.first(moment -> moment.jointNm() > 6)).degrees();
    assertThat(overSeeds(steel(120, 0, 0, 0), Habits.PERFECT, freeDegrees).getMax())
        .isBetween(60.0, 125.0);
    assertThat(freeDegrees.applyAsDouble(ideal)).isLessThan(5);
  }

  @Test
  void aMotorThatRipplesOrIsWeakAtACreepStallsAtAnotherTorque() {
    double idealNm = stallNm(NONE);
    assertThat(stallNm(steel(0, 0, 0, 0.05)) / idealNm).isBetween(0.94, 0.995);
    assertThat(Math.abs(stallNm(steel(0, 0, 0.03, 0)) / idealNm - 1)).isBetween(0.002, 0.05);
  }

  private static double stallNm(Wear wear) {
    Rig rig = new Rig(TONG.withSpeed(Speed.ofRpm(8)), RODS, wear, Habits.PERFECT, 7);
    rig.removeDumpValve();
    rig.setStall(Pressure.ofMegapascals(5));
    for (long millis = 1; rig.lastPull() == null; millis++) {
      rig.advanceTo(millis * 1_000_000);
    }
    return rig.lastPull().torque().si();
  }

  @Test
  void airInTheOilSlowsTheFirstRiseOfPressure() {
    Predicate<Moment> moving = moment -> moment.pa() > 4e5;
    assertThat(pull(oil(0.02, 0, 0, 0)).first(moving)).isGreaterThan(ideal.first(moving) + 3);
  }

  @Test
  void aHoseDelaysTheDumpAtTheMotor() {
    assertThat(pull(oil(0, 0.015, 0, 0)).fallMillis() - ideal.fallMillis()).isBetween(4, 20);
  }

  @Test
  void anEngineThatBogsDownSlowsTheClimb() {
    Pulled bogged = pull(oil(0, 0, 0.35, 0));
    assertThat(bogged.dump() - bogged.shoulder())
        .isGreaterThan(ideal.dump() - ideal.shoulder() + 5);
  }

  @Test
  void returnPressureAddsToTheRunIn() {
    double addedPa =
        pull(oil(0, 0, 0, 5e5)).over(400, 600, Moment::pa).getAverage()
            - ideal.over(400, 600, Moment::pa).getAverage();
    assertThat(addedPa).isCloseTo(5e5, withinPercentage(15));
  }

  @Test
  void reversingTurnsTheJawBackAndPutsReturnPressureOnTheMakeUpPort() {
    Pulled pulled = pull(oil(0, 0, 0, 5e5), new Habits(0, 0, 0, 0, 0, true), 7);
    int from = pulled.first(Moment::reverse);

    assertThat(pulled.moments()).noneMatch(moment -> moment.reverse() && moment.lever());
    assertThat(pulled.backDegrees()).isBetween(60.0, 320.0);
    assertThat(pulled.over(from + 200, from + 300, Moment::pa).getAverage()).isBetween(4e5, 7e5);
    assertThat(ideal.moments()).noneMatch(Moment::reverse);
  }

  @Test
  void theRunInTorqueComesAndGoes() {
    ToDoubleFunction<Pulled> swingNm =
        pulled ->
            Math.abs(
                pulled.over(600, 650, Moment::jointNm).getAverage()
                    - pulled.over(100, 150, Moment::jointNm).getAverage());
    assertThat(overSeeds(threads(25, 0, 0, 0), Habits.PERFECT, swingNm).getMax())
        .isBetween(5.0, 25.0);
    assertThat(swingNm.applyAsDouble(ideal)).isLessThan(2);
  }

  @Test
  void aCouplingThatFloatsTakesUpToTwiceTheTurn() {
    assertThat(nmPerDegree(ideal) / nmPerDegree(pull(threads(0, 1, 0, 0)))).isBetween(1.3, 2.0);
  }

  @Test
  void fallingFrictionSoftensTheClimb() {
    assertThat(nmPerDegree(ideal) / nmPerDegree(pull(threads(0, 0, 0.4, 0)))).isBetween(1.1, 1.4);
  }

  @Test
  void frictionDiffersFromJointToJoint() {
    DoubleSummaryStatistics ratios =
        IntStream.range(0, 8)
            .mapToDouble(
                seed ->
                    nmPerDegree(pull(threads(0, 0, 0, 0.12), Habits.PERFECT, seed))
                        / nmPerDegree(pull(NONE, Habits.PERFECT, seed)))
            .summaryStatistics();
    assertThat(ratios.getMax() - ratios.getMin()).isBetween(0.15, 0.7);
  }

  @Test
  void aCrewThatPausesStopsTheJawInTheRunInAndGoesOn() {
    Pulled pulled = pull(NONE, new Habits(0, 0, 0, 0, 1, false), 7);
    int letGo = pulled.first(moment -> !moment.lever());

    assertThat(letGo).isLessThan(pulled.shoulder());
    assertThat(pulled.rpm(letGo + 195)).isLessThan(1);
    assertThat(pulled.truth().number()).isEqualTo(1);
    assertThat(pulled.truth().torque().si()).isGreaterThan(DUMP_NM);
  }

  @Test
  void aJointAtHandTightHasAtMostTenDegreesOfRunIn() {
    ToDoubleFunction<Pulled> runIn =
        pulled -> pulled.highestDegrees() - pulled.truth().turn().degrees();
    assertThat(overSeeds(NONE, new Habits(0, 1, 0, 0, 0, false), runIn).getMax()).isLessThan(10.5);
    assertThat(runIn.applyAsDouble(ideal)).isGreaterThan(100);
  }

  @Test
  void aThreadThatIsStartedByHandLeavesUpToSoManyTurns() {
    DoubleSummaryStatistics degrees =
        overSeeds(NONE, new Habits(3, 0, 0, 0, 0, false), Pulled::highestDegrees);
    assertThat(degrees.getMax()).isBetween(540.0, 3 * 360 + 40.0);
    assertThat(degrees.getMin()).isLessThan(540);
  }

  @Test
  void aLeverThatIsOpenedSlowlyOrEasedPassesLessFlow() {
    assertThat(pull(NONE, new Habits(0, 0, 1, 0, 0, false), 7).rpm(100))
        .isLessThan(ideal.rpm(100) / 2);
    DoubleSummaryStatistics eased =
        overSeeds(
            NONE, new Habits(0, 0, 0, 1, 0, false), pulled -> pulled.rpm(pulled.shoulder() - 100));
    assertThat(eased.getMin()).isBetween(0.25 * 30, 0.7 * 30);
  }

  @Test
  void aCoarseEncoderAndATwelveBitConverterMoveInWholeCounts() {
    Pulled pulled = pull(NONE.with(new Wear.Sensors(new Pressure(5000), Angle.ofDegrees(5), 0)));
    assertThat(pulled.moments())
        .allMatch(
            moment -> moment.pa() % 5000 == 0 && Math.round(20 * moment.degrees()) % 100 == 0);
    assertThat(pulled.highestDegrees()).isCloseTo(ideal.highestDegrees(), within(5.0));
  }

  @Test
  void aboutOneReplyIn400ComesLateButWithinTheTimeout() {
    assertThat(lateGapsNanos(Wear.typical()))
        .hasSizeBetween(25, 80)
        .allMatch(gap -> gap < SteppedLink.TIMEOUT_NANOS);
    assertThat(lateGapsNanos(NONE)).isEmpty();
  }

  private static List<Long> lateGapsNanos(Wear wear) {
    SteppedLink link =
        new SteppedLink(new Rig(TONG, RODS, wear, Habits.PERFECT, 7), Set.of(Input.PRESSURE), 7);
    List<Long> gaps = new ArrayList<>();
    for (int reply = 0; reply < 20_000; reply++) {
      long before = link.nanoTime();
      link.next(Long.MAX_VALUE);
      gaps.add(link.nanoTime() - before);
    }
    return gaps.stream().filter(gap -> gap > 1_500_000).toList();
  }
}
