package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rodtong.makeup.internal.model.Parameter.BEND;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_LAW;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_RATE;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_STROKE;
import static org.rodtong.makeup.internal.model.Parameter.INERTIA;
import static org.rodtong.makeup.internal.model.Parameter.KNEE;
import static org.rodtong.makeup.internal.model.Parameter.LEAK;
import static org.rodtong.makeup.internal.model.Parameter.LEVER_LAG;
import static org.rodtong.makeup.internal.model.Parameter.LEVER_RAMP;
import static org.rodtong.makeup.internal.model.Parameter.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.model.Parameter.RELIEF_LEVEL;
import static org.rodtong.makeup.internal.model.Parameter.RELIEF_RATE;
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_DRIVE;
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_SPEED;
import static org.rodtong.makeup.internal.model.Parameter.RUN_IN;
import static org.rodtong.makeup.internal.model.Parameter.SENSOR_LAG;
import static org.rodtong.makeup.internal.model.Parameter.SHOULDER;
import static org.rodtong.makeup.internal.model.Parameter.SLACK;
import static org.rodtong.makeup.internal.model.Parameter.SLACK_TURN;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_LAG;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_STROKE;
import static org.rodtong.makeup.internal.model.Parameter.SOFTENING;
import static org.rodtong.makeup.internal.model.Parameter.SOFTENING_FROM;
import static org.rodtong.makeup.internal.model.Parameter.SPEED;
import static org.rodtong.makeup.internal.model.Parameter.START;
import static org.rodtong.makeup.internal.model.Parameter.START_DRAG;
import static org.rodtong.makeup.internal.model.Parameter.TURN;
import static org.rodtong.makeup.internal.model.Parameter.VISCOUS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.TongModel;
import org.rodtong.makeup.internal.model.Values;
import org.rodtong.makeup.internal.signal.KnownConditions;

/** The model's steps of 1 ms, against its equations taken in steps of 5 µs. */
class TongModelTest {
  private static final double FINE_SECONDS = 5e-6;
  private static final double NEVER = KnownConditions.NEVER;

  private Values tong = ModelTong.VALUES;

  /** The equations of docs/control.md, written out with no thought for speed. */
  private final class Exact {
    final KnownConditions course;
    double seconds = -0.1;
    double drive;
    double sensed;
    double speed;
    double travel;
    double flow;
    double slowed;

    Exact(KnownConditions course) {
      this.course = course;
      drive = course.restNm();
      sensed = drive;
    }

    double joint() {
      double knee = tong.exp(KNEE) * tong.exp(TURN);
      double past = travel - tong.exp(SPEED) * (tong.get(SHOULDER) - tong.get(START));
      double into = Math.max(0, past + knee / 2);
      double share = (into < knee ? into * into / (2 * knee) : past) / tong.exp(TURN);
      share = tong.get(BEND) < 0 ? Math.min(share, -1 / tong.get(BEND)) : share;
      double sound = tong.get(RUN_IN) + 750 * share * (1 + tong.get(BEND) * share / 2);
      return sound - tong.get(SOFTENING) * Math.max(0, sound - 750 * tong.get(SOFTENING_FROM));
    }

    double follow(double value, double middle, Parameter stroke, Parameter lag) {
      double width = tong.exp(stroke) + 0.001;
      double spool = share((seconds - middle + tong.exp(lag)) / width + 0.5);
      return value + FINE_SECONDS * (spool - value) / tong.exp(lag);
    }

    void advanceTo(double until) {
      double oil = tong.exp(OIL_STIFFNESS);
      double viscous = tong.exp(VISCOUS);
      double givenBack = viscous * course.curveRadPerSecond() * oil / (oil + 750 / tong.exp(TURN));
      for (; seconds < until - FINE_SECONDS / 2; seconds += FINE_SECONDS) {
        flow = follow(flow, tong.get(START), LEVER_RAMP, LEVER_LAG);
        slowed = follow(slowed, course.slowSeconds() + tong.get(SLOW_DELAY), SLOW_STROKE, SLOW_LAG);
        double pumped = tong.exp(SPEED) * flow * (1 - slowed * (1 - tong.get(SLOW_FLOW)));
        double load = drive - course.restNm();
        double open =
            share((seconds - course.dumpSeconds() - tong.get(DUMP_DELAY)) / tong.exp(DUMP_STROKE));
        double dumped =
            open == 0
                ? 0
                : open * tong.exp(DUMP_RATE) * 800 * Math.pow(load / 800, tong.get(DUMP_LAW));
        double relieved =
            course.relieved()
                ? tong.exp(RELIEF_RATE) * Math.max(0, drive - tong.get(RELIEF_LEVEL))
                : 0;
        double slack =
            travel > tong.exp(SLACK_TURN)
                ? 0
                : tong.get(SLACK) * Math.pow(1 - travel / tong.exp(SLACK_TURN), 1.5);
        double net = drive + givenBack + slack - viscous * speed - joint();
        speed = Math.max(0, speed + FINE_SECONDS * net / tong.exp(INERTIA));
        travel += FINE_SECONDS * speed;
        drive +=
            FINE_SECONDS * (oil * (pumped - speed) - tong.get(LEAK) * load - dumped - relieved);
        drive = Math.max(course.restNm(), drive);
        sensed += FINE_SECONDS * (drive - sensed) / tong.exp(SENSOR_LAG);
      }
    }
  }

  private static double share(double x) {
    return Math.max(0, Math.min(1, x));
  }

  private void assertFollowsItsEquations(KnownConditions course, double untilSeconds) {
    Exact exact = new Exact(course);
    TongModel motion = TongModel.fromRest(tong, course, exact.seconds, true);
    while (motion.seconds() < untilSeconds) {
      motion.step();
      exact.advanceTo(motion.seconds());
      // An open valve sheds up to 40 N·m in one step.
      double toleranceNm = motion.seconds() > course.dumpSeconds() ? 6 : 0.8;
      assertThat(motion.sensedNm())
          .as("at %s s", exact.seconds)
          .isCloseTo(exact.sensed, within(toleranceNm));
      assertThat(motion.jointNm()).isCloseTo(exact.joint(), within(0.8));
      assertThat(motion.travelRad()).isCloseTo(exact.travel, within(7e-4));
    }
  }

  @Test
  void startsClimbsAndIsDumped() {
    assertFollowsItsEquations(ModelTong.course(NEVER, 0.72), 0.85);
  }

  @Test
  void slowsDownOnACurveThatWasTakenInMotion() {
    assertFollowsItsEquations(new KnownConditions(-30, 750, 2, false, 0.52, NEVER), 0.9);
  }

  @Test
  void stallsOnAReliefValve() {
    tong = tong.with(RELIEF_LEVEL, 400);
    assertFollowsItsEquations(new KnownConditions(-30, 750, 0, true, NEVER, NEVER), 0.9);
  }

  @ParameterizedTest
  @CsvSource({"-1.2, 0", "0, 0.7"})
  void aJointBendsOverOrSoftens(double bend, double softening) {
    tong = tong.with(BEND, bend).with(SOFTENING, softening).with(SOFTENING_FROM, 0.4);
    assertFollowsItsEquations(ModelTong.course(NEVER, NEVER), 0.9);
  }

  @Test
  void aHeavyRotorEmptiesTheLineAndNoMore() {
    tong = tong.withLog(INERTIA, 1.2).withLog(VISCOUS, 3);
    assertFollowsItsEquations(ModelTong.course(NEVER, NEVER), 0.4);
  }

  @ParameterizedTest
  @CsvSource({"false, 0", "false, 2", "true, 0"})
  void aRollingStartIsSteadyAndMeetsTheShoulderOnTime(boolean relieved, double curveSpeed) {
    tong = tong.with(RELIEF_LEVEL, 20).with(LEAK, relieved ? 0 : 0.4);
    TongModel motion =
        TongModel.rolling(
            tong, new KnownConditions(-30, 750, curveSpeed, relieved, NEVER, NEVER), 0.1);
    double startNm = motion.sensedNm();
    motion.advanceTo(0.3005);
    assertThat(motion.sensedNm()).isCloseTo(startNm, within(0.3));
    double leftSeconds = -motion.turnRad() / (motion.travelRad() / 0.2);
    assertThat(0.3 + leftSeconds + 0.04 / (motion.travelRad() / 0.2)).isCloseTo(0.5, within(0.001));
  }

  @Test
  void aRollingStartCanBeginInMidSwing() {
    KnownConditions course = ModelTong.course(NEVER, NEVER);
    TongModel steady = TongModel.rolling(tong, course, 0);
    TongModel swinging =
        TongModel.rolling(tong.with(ROLLING_DRIVE, 1).with(ROLLING_SPEED, 0.5), course, 0);
    assertThat(swinging.sensedNm() - steady.sensedNm()).isCloseTo(1, within(1e-9));
    steady.step();
    swinging.step();
    assertThat(swinging.travelRad() - steady.travelRad()).isCloseTo(0.0005, withinPercentage(5));
  }

  @Test
  void aStartAloneHasNoShoulderAndADragOfItsOwn() {
    TongModel motion =
        TongModel.fromRest(tong.with(START_DRAG, 4), ModelTong.course(NEVER, NEVER), 0, false);
    motion.advanceTo(2);
    assertThat(motion.jointNm()).isEqualTo(tong.get(RUN_IN) + 4);
  }

  @Test
  void foreseesWhereADumpLeavesTheJointWithoutMovingOn() {
    Exact exact = new Exact(ModelTong.course(0.52, 0.9));
    exact.advanceTo(1.1);
    TongModel motion = TongModel.fromRest(tong, ModelTong.course(0.52, NEVER), -0.1, true);
    motion.advanceTo(0.8);
    double beforeNm = motion.jointNm();
    assertThat(motion.finalNmIfDumpedAt(0.9)).isCloseTo(exact.joint(), within(0.5));
    assertThat(motion.jointNm()).isEqualTo(beforeNm);
  }
}
