package org.rodtong.makeup.internal.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rodtong.makeup.internal.coupling.BenchParameter.BEND;
import static org.rodtong.makeup.internal.coupling.BenchParameter.CONSTANT;
import static org.rodtong.makeup.internal.coupling.BenchParameter.COUPLING_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.CURVATURE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.GRIP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.INERTIA;
import static org.rodtong.makeup.internal.coupling.BenchParameter.KNEE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.KNEE_ROUNDING;
import static org.rodtong.makeup.internal.coupling.BenchParameter.KNEE_TAIL;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEAK;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEVER_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEVER_RAMP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEVER_ROUNDING;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_KNEE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_LEVER;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SLOPE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SLOW_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SPEED;
import static org.rodtong.makeup.internal.coupling.BenchParameter.PRESSURE_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_GAIN;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_LEVEL;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_RATE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RUN_IN;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SHOULDER;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOPE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_STROKE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SPEED;
import static org.rodtong.makeup.internal.coupling.BenchParameter.START;
import static org.rodtong.makeup.internal.coupling.BenchParameter.STIFFNESS;
import static org.rodtong.makeup.internal.coupling.BenchParameter.TAKE_UP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.VISCOUS;

import org.junit.jupiter.api.Test;
import org.rodtong.makeup.internal.signal.Series;

/** The bench model's steps of 1 ms, against its equations taken in steps of 10 µs. */
class BenchMotionTest {
  private static final double FINE_SECONDS = 1e-5;
  private static final double REST_MPA = 0.1;

  private Estimate tong = ModelBench.TONG;
  private Series slow = new Series(new double[] {0}, new double[] {0});
  private Series relief = Series.EMPTY;
  private boolean handSet;

  private final class Exact {
    final double free = tong.exp(SPEED) * tong.exp(OWN_SPEED);
    final double knee = tong.exp(KNEE) * tong.exp(OWN_KNEE) + 0.001 * free;
    final double tail = tong.exp(KNEE_TAIL) * tong.exp(OWN_KNEE);

    /** The model takes the knee at the end of each step, so half a step early. */
    final double touch = free * (tong.get(SHOULDER) - tong.get(START) - 0.0005) - knee / 2 - tail;

    double seconds = -0.1;
    double mpa = REST_MPA;
    double sensedMpa = mpa;
    double joint = tong.get(GRIP) * tong.get(RUN_IN);
    double sensedNm = joint;
    double speed;
    double turn;
    double flow;
    double slowed;
    double engaged = Math.max(0, 1 - Math.exp((touch + knee) / tail));
    double coil = relief.isEmpty() ? 0 : relief.value(0);
    double poppet = coil;

    void moveValves() {
      double lag = tong.exp(LEVER_LAG) * tong.exp(OWN_LEVER);
      double ramp = tong.exp(LEVER_RAMP) * tong.exp(OWN_LEVER) + 0.002;
      double lever =
          eased((seconds - tong.get(START) + lag) / ramp + 0.5, tong.get(LEVER_ROUNDING));
      flow += FINE_SECONDS * (lever - flow) / lag;
      double late = seconds - tong.get(SLOW_DELAY) - tong.get(OWN_SLOW_DELAY) + tong.exp(SLOW_LAG);
      double spool = 0;
      for (int i = 1; i < slow.size(); i++) {
        double way = (late - slow.seconds(i)) / (tong.exp(SLOW_STROKE) + 0.001) + 0.5;
        spool += (slow.value(i) - slow.value(i - 1)) * eased(way, -99);
      }
      slowed += FINE_SECONDS * (spool - slowed) / tong.exp(SLOW_LAG);
      double asked = relief.isEmpty() ? 0 : relief.value(Math.max(0, relief.indexAt(seconds) - 1));
      poppet += FINE_SECONDS * (coil - poppet) / tong.exp(RELIEF_LAG);
      coil += FINE_SECONDS * (asked - coil) / tong.exp(RELIEF_LAG);
    }

    void step() {
      moveValves();
      double slope = tong.exp(SLOPE) * (1 + tong.get(OWN_SLOPE));
      double drive = 2100 * tong.get(CONSTANT) + slope * mpa * (1 + tong.get(CURVATURE) * mpa / 10);
      speed += FINE_SECONDS * (drive - tong.exp(VISCOUS) * speed - joint) / tong.exp(INERTIA);
      speed = Math.max(0, speed);
      double moved = FINE_SECONDS * speed;
      turn += moved;
      double takeUp = tong.exp(TAKE_UP) + 0.001 * free;
      joint += turn < takeUp ? (1 - tong.get(GRIP)) * tong.get(RUN_IN) * moved / takeUp : 0;
      engaged += (eased((turn - touch) / knee, tong.get(KNEE_ROUNDING)) - engaged) * moved / tail;
      joint += tong.exp(STIFFNESS) * (1 + tong.get(BEND) * joint / 2100) * engaged * moved;
      double setting =
          handSet ? tong.get(RELIEF_LEVEL) : relief.isEmpty() ? 99 : tong.get(RELIEF_GAIN) * poppet;
      double pumped = free * flow * (1 - slowed * (1 - tong.get(SLOW_FLOW)));
      mpa +=
          FINE_SECONDS
              * (tong.exp(OIL_STIFFNESS) / tong.exp(SLOPE) * (pumped - speed)
                  - tong.get(LEAK) * (mpa - REST_MPA)
                  - tong.exp(RELIEF_RATE) * Math.max(0, mpa - setting));
      mpa = Math.max(REST_MPA, mpa);
      sensedMpa += FINE_SECONDS * (mpa - sensedMpa) / tong.exp(PRESSURE_LAG);
      sensedNm += FINE_SECONDS * (joint - sensedNm) / tong.exp(COUPLING_LAG);
      seconds += FINE_SECONDS;
    }
  }

  /** Blends a straight ramp with a smooth step. */
  private static double eased(double way, double logOdds) {
    double x = Math.max(0, Math.min(1, way));
    double smooth = 1 / (1 + Math.exp(-logOdds));
    return (1 - smooth) * x + smooth * x * x * (3 - 2 * x);
  }

  private void assertFollowsItsEquations(double untilSeconds) {
    BenchMotion motion =
        new BenchMotion(
            new BenchMotion.Given(-0.1, untilSeconds, REST_MPA, 2100, slow, relief, handSet));
    motion.run(tong);
    Exact exact = new Exact();
    for (double at = -0.1; at < untilSeconds; at += 0.0023) {
      while (exact.seconds < at - FINE_SECONDS / 2) {
        exact.step();
      }
      assertThat(motion.at(motion.sensedMpa, at))
          .as("at %s s", at)
          .isCloseTo(exact.sensedMpa, within(0.015));
      assertThat(motion.at(motion.sensedNm, at))
          .as("at %s s", at)
          .isCloseTo(exact.sensedNm, within(2.5));
      assertThat(motion.at(motion.turnRad, at))
          .as("at %s s", at)
          .isCloseTo(exact.turn, within(0.0014));
    }
  }

  @Test
  void runsInAndClimbs() {
    assertFollowsItsEquations(0.7);
  }

  @Test
  void aClampedCouplingClimbsFromTheStart() {
    tong = tong.with(SHOULDER, 0.006);
    assertFollowsItsEquations(0.3);
  }

  @Test
  void followsEverySwitchingOfTheSlowValve() {
    slow = new Series(new double[] {0, 0.15, 0.25, 0.5}, new double[] {0, 1, 0, 1});
    assertFollowsItsEquations(0.9);
  }

  @Test
  void stallsOnAHandSetValve() {
    handSet = true;
    assertFollowsItsEquations(0.8);
  }

  @Test
  void creepsUpOnAProportionalValve() {
    relief = new Series(new double[] {0, 0.6, 0.7}, new double[] {2, 2.5, 3});
    assertFollowsItsEquations(0.9);
  }

  @Test
  void aHeavyRotorEmptiesTheChamberAndNoMore() {
    tong = tong.withLog(INERTIA, 1.5).withLog(VISCOUS, 3);
    assertFollowsItsEquations(0.35);
  }
}
