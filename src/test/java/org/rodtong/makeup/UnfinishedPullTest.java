package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.makeup.internal.finding.Reason;

/** What is claimed of a pull that was cut short. */
class UnfinishedPullTest {
  private final Script script = new Script();

  private JointResult abort(String code) {
    script.tick(Command.NONE, new Finding(code, "", ""));
    return script.release().result();
  }

  @Test
  void aRunInAloneLeavesNothingInTheJoint() {
    JointResult result = script.runIn().release().result();
    assertThat(result.reasons()).containsExactly(Reason.NO_SHOULDER.with());
    assertThat(result.finalTorque().si()).isZero();
    assertThat(result.peakTorque().si()).isCloseTo(60, within(0.1));
    assertThat(result.pullTime()).isBetween(Duration.ofMillis(8929), Duration.ofMillis(8932));
  }

  @ParameterizedTest
  @CsvSource({"100, true", "600, false"})
  void aStartThatIsLetGoAboveAnySurgeHasLoadedTheJoint(double peakNm, boolean harmless) {
    script.arm().lever = true;
    JointResult result = script.ramp((peakNm + 30) / 150, 120).release().result();
    assertThat(result.verdict()).isEqualTo(Verdict.REJECTED);
    assertThat(Reason.NO_SHOULDER.is(result.reasons().get(0))).isEqualTo(harmless);
    assertThat(result.finalTorque().si() == 0).isEqualTo(harmless);
    assertThat(result.peakTorque().si()).isCloseTo(peakNm, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"stopped, 0.6, 0", "stopped, 3, 420", "read_failed, 0.6, ", "read_failed, 3, "})
  void onlyAStopOnRequestLeavesTheTorqueKnown(String code, double megapascals, Long finalNm) {
    script.runIn().ramp(megapascals, 200);
    JointResult result = abort(code);
    assertThat(result.verdict()).isEqualTo(Verdict.ABORTED);
    assertThat(Optional.ofNullable(result.finalTorque()).map(torque -> Math.round(torque.si())))
        .isEqualTo(Optional.ofNullable(finalNm));
    assertThat(script.finished.judge().memory().joints()).isZero();
  }

  /** A tenth above the window's top, and an unseen tong's drag of about 60 N·m, are 6.37 MPa. */
  @ParameterizedTest
  @CsvSource({"6.2, false", "6.6, true"})
  void aPressureFarAboveTheWindowCondemnsTheRod(double megapascals, boolean overloaded) {
    script.runIn().ramp(megapascals, 300).run(20);
    assertThat(abort("read_failed").reasons().contains(Reason.OVERLOADED.with()))
        .isEqualTo(overloaded);
  }

  @Test
  void aSpikeCondemnsNoRod() {
    script.runIn().ramp(3, 200).megapascals = 12;
    assertThat(script.run(20).release().result().reasons())
        .containsExactly(Reason.SENSOR_SPIKE.with());
  }

  @Test
  void aPullThatIsLostClaimsNothing() {
    JointResult lost = JointResult.lost(Reason.VALVE_STUCK.with());
    assertThat(lost.verdict()).isEqualTo(Verdict.ABORTED);
    assertThat(lost).hasAllNullFieldsOrPropertiesExcept("verdict", "reasons", "warnings");
  }

  @Test
  void aReadingThatIsNoNumberIsNeverTakenForZero() {
    assertThatThrownBy(() -> Reading.of(Signal.PRESSURE, 0, Double.NaN, true))
        .hasMessage("A pressure reading is NaN");
  }
}
