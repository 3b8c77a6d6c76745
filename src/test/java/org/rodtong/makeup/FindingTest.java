package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.rodtong.makeup.internal.finding.Reason;
import org.rodtong.testing.SteppedJob;
import org.rodtong.units.Torque;
import org.rodtong.worksheet.Measure;
import org.rodtong.worksheet.Phrase;
import org.rodtong.worksheet.Value;

class FindingTest {
  @Test
  void aRejectCarriesItsKeyAndItsFigureInSiUnits() {
    SteppedJob job = SteppedJob.typical(Strategy.HAND_SET_RELIEF);
    job.rig.setStall(job.tong.stallPressure(new Torque(600)));
    JointResult result = job.pull().result();
    double share = 1 - result.finalTorque().si() / 780;

    Finding low = result.reasons().get(0);

    assertThat(low.phrase()).isEqualTo(Phrase.of("finding.torque_low", Measure.PERCENT.of(share)));
    assertThat(low.message()).contains(String.format(Locale.ROOT, "%.1f %%", 100 * share));
  }

  @Test
  void aFaultNamesItsInputAsATerm() {
    Script script = new Script();
    script.arm().silent.add(Signal.LEVER);
    script.untilFault();
    assertThat(script.controller.fault().phrase())
        .isEqualTo(Phrase.of("finding.sensor_silent", new Value.Term("lever")));
  }

  @Test
  void reasonsThatShareACodeKeepTheirOwnKeys() {
    Finding first = Reason.FIRST_JOINT_LOW.with(Measure.PERCENT.of(0.07));
    assertThat(first.code()).isEqualTo("torque_low");
    assertThat(first.phrase().key()).isEqualTo("finding.first_joint_low");
  }

  @Test
  void aFindingEqualsOneThatWasStoredAsWordsAlone() {
    Finding made = Reason.VALVE_STUCK.with();
    assertThat(new Finding(made.code(), made.message(), made.action()))
        .isEqualTo(made)
        .hasSameHashCodeAs(made);
  }
}
