package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.makeup.internal.signal.RecentReadings;
import org.rodtong.makeup.internal.signal.Trace;

/** What a pull takes from the ticks before it, and which readings it keeps. */
class TraceTest {
  private final Script script = new Script();

  @Test
  void restIsReadBeforeTheLeverCanHaveMovedTheOil() {
    script.megapascals = 0.05;
    script.arm().run(200).megapascals = 0.5;
    script.run(38).lever = true;
    Trace trace = script.run(1).pull().trace();
    assertThat(trace.restNm()).isCloseTo(-22.5, within(0.02));
    assertThat(trace.drive().all().seconds(0)).isEqualTo(-0.25);
  }

  @ParameterizedTest
  @CsvSource({"0, NaN, 1.68", "0.03, NaN, 4.5", "0.03, 2, 2", "0.03, 1, 1.68"})
  void theNoiseIsWhatIsKnownOrSeenButNeverTooLittle(
      double megapascals, double knownNm, double noiseNm) {
    script.noiseMegapascals = megapascals;
    script.remembering(knownNm, 0).arm().lever = true;
    assertThat(script.run(1).pull().trace().noiseNm()).isCloseTo(noiseNm, withinPercentage(15));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 20})
  void theTimeBetweenSamplesIsMeasured(int millis) {
    script.sampleMillis = millis;
    assertThat(script.runIn().pull().trace().periodSeconds())
        .isCloseTo(millis / 1e3, withinPercentage(2));
  }

  @Test
  void aValueThatIsReadAgainIsNewsOnlyOnceItHasStoodFor40Milliseconds() {
    script.frozenAfter = Duration.ofMillis(100);
    script.runIn().frozen = true;
    int samples = script.pull().trace().drive().size;
    assertThat(script.run(39).pull().trace().drive().size).isEqualTo(samples);
    assertThat(script.run(2).pull().trace().drive().size).isEqualTo(samples + 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, -2})
  void anEncoderMayCountEitherWay(double radiansPerSecond) {
    script.fitted.add(Signal.ANGLE);
    script.radiansPerSecond = radiansPerSecond;
    assertThat(script.runIn().pull().trace().encoder().turns().all().line().getSlope())
        .isCloseTo(2, within(1e-3));
  }

  @Test
  void theLeadInCarriesASlowSensorsLastReading() {
    script.fitted.add(Signal.OIL_TEMPERATURE);
    RecentReadings watch = new RecentReadings(script.setup().rig(), 0);
    Reading oil = Reading.of(Signal.OIL_TEMPERATURE, 0, 40, true);
    watch = watch.after(new Tick(0, List.of(oil), Command.NONE, null));
    for (long micros = 10_000; micros <= 900_000; micros += 10_000) {
      watch =
          watch.after(
              new Tick(
                  micros,
                  List.of(Reading.of(Signal.PRESSURE, micros, micros, true)),
                  Command.NONE,
                  null));
    }
    assertThat(watch.leadIn())
        .hasSize(27)
        .first()
        .isEqualTo(new Tick(649_999, List.of(oil), Command.NONE, null));
    assertThat(watch.meanPa(70_000, 30_000)).isEqualTo(850_000);
  }
}
