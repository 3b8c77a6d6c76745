package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rodtong.makeup.internal.control.Stop;
import org.rodtong.makeup.internal.verdict.Ending;

/** When and how the drive was cut, read from a fall of 10 % every 4 ms. */
class EndingTest {
  private final Script script = new Script();

  /** Lets the pressure fall away, and returns when that began. */
  private double fall() {
    double seconds = script.pull().trace().seconds(script.micros);
    script.ramp(0, 40);
    return seconds;
  }

  private Ending ending() {
    script.release();
    return Ending.of(script.finished.ended.pull());
  }

  @Test
  void aCommandedDumpIsCutAMillisecondIntoSuchAFall() {
    script.strategy = Strategy.DUMP_AHEAD;
    script.sampleMillis = 3;
    script.runIn().megapascalsPerSecond = 5;
    script.untilStopped();
    double stop = script.pull().stopSeconds();
    script.ramp(script.megapascals, 30);
    double falls = fall();

    Ending ending = ending();

    assertThat(ending.commanded()).isTrue();
    assertThat(ending.course().dumpSeconds()).isEqualTo(stop);
    assertThat(ending.cutSeconds()).isCloseTo(falls + 0.001, within(1e-5));
    assertThat(ending.modelledUntilSeconds()).isCloseTo(falls + 0.032 + 0.035, within(1e-5));
  }

  @ParameterizedTest
  @EnumSource(names = {"DUMP_AHEAD", "RECORD_ONLY"})
  void aLeverThatIsReadLateIsTracedBackAsIfItHadBeenADump(Strategy strategy) {
    script.strategy = strategy;
    script.runIn().ramp(3, 400);
    double falls = fall();
    script.run(30);

    Ending ending = ending();

    assertThat(ending.commanded()).isFalse();
    assertThat(ending.cutSeconds()).isCloseTo(falls + 0.001, within(1e-5));
    assertThat(ending.course().dumpSeconds()).isCloseTo(ending.cutSeconds() - 0.028, within(1e-9));
  }

  /** It stood if it gained under 4 % in 120 ms, and its shoulder was over 0.2 s ago. */
  @ParameterizedTest
  @CsvSource({"250, 0.9, true", "250, 1.1, false", "185, 0, false"})
  void aTongThatAllButStandsIsOnItsReliefValve(int millis, double perSecond, boolean stood) {
    script.strategy = Strategy.RECORD_ONLY;
    script.runIn().ramp(3, 8).megapascalsPerSecond = perSecond;
    script.run(millis);
    double falls = fall();

    Ending ending = ending();

    assertThat(ending.course().relieved()).isEqualTo(stood);
    if (stood) {
      assertThat(ending.heldNm()).isCloseTo(420 + 135 * 0.221, within(0.5));
      assertThat(ending.modelledUntilSeconds()).isCloseTo(falls - 0.019, within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"79, true", "82, false"})
  void aFallIsTheOperatorsDoingIfTheLeverFollowsWithin80Milliseconds(int millis, boolean letGo) {
    script.runIn().ramp(3, 400).megapascals = 0;
    script.run(millis).release();
    assertThat(script.finished.ended.pull().stop()).isEqualTo(Stop.PRESSURE_FELL);
    assertThat(script.finished.ended.pull().wasLetGo()).isEqualTo(letGo);
  }
}
