package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_ANGLE;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.model.Parameter.SOFTENING;
import static org.rodtong.makeup.internal.model.Parameter.SOFTENING_FROM;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rodtong.makeup.internal.control.Forecast;
import org.rodtong.makeup.internal.model.Values;

/** The forecasts that are made in the course of one pull of a {@link ModelTong}. */
class ForecastTest {
  private final Script script = new Script();

  private List<Forecast> forecasts(Strategy strategy, Values known, Values tong) {
    Set<Forecast> made = new LinkedHashSet<>();
    script.strategy = strategy;
    script.fitted.add(Signal.ANGLE);
    script.eachTick =
        state ->
            Optional.ofNullable(state.pulling())
                .ifPresent(pulling -> made.add(pulling.pull().approach().forecast()));
    ModelTong.pull(script.knowing(known, 4), tong);
    made.remove(Forecast.NONE);
    return List.copyOf(made);
  }

  @Test
  void isRepeatedOftenAtFirstThenSeldomThenAsTheDumpDrawsNear() {
    List<Forecast> made = forecasts(Strategy.SLOW_THEN_DUMP, ModelTong.VALUES, ModelTong.VALUES);
    List<Long> gaps =
        IntStream.range(1, made.size())
            .mapToObj(
                i -> Math.round(1e3 * (made.get(i).madeSeconds() - made.get(i - 1).madeSeconds())))
            .toList();

    assertThat(gaps.subList(0, 10)).allMatch(millis -> millis == 8 || millis == 9);
    assertThat(gaps.subList(13, 20)).allMatch(millis -> millis == 40 || millis == 41);
    assertThat(gaps.get(gaps.size() - 1)).isLessThan(3);
    assertThat(made).allMatch(Forecast::sound);
    assertThat(made.get(0).prior().free()).contains(SLOW_FLOW, ROLLING_ANGLE);
  }

  @Test
  void aJointThatGivesWayIsNotSound() {
    List<Forecast> made =
        forecasts(
            Strategy.DUMP_AHEAD,
            ModelTong.VALUES,
            ModelTong.VALUES.with(SOFTENING, 0.6).with(SOFTENING_FROM, 0.4));
    assertThat(made.get(1).sound()).isTrue();
    assertThat(made.get(made.size() - 1).sound()).isFalse();
  }

  @Test
  void aDumpThatIsOverdueComesAtOnce() {
    List<Forecast> made =
        forecasts(Strategy.DUMP_AHEAD, ModelTong.VALUES.with(DUMP_DELAY, 0.3), ModelTong.VALUES);
    assertThat(made)
        .singleElement()
        .extracting(Forecast::dumpSeconds)
        .isEqualTo(script.finished.ended.pull().shoulder().foundSeconds());
  }

  @Test
  void theLineIsTakenThroughTheLaterHalfOfTheClimb() {
    script.strategy = Strategy.DUMP_AHEAD;
    long dueMicros = script.runIn().ramp(0.85, 50).micros + 1000 * (435 - 56);
    script.megapascalsPerSecond = 10;
    assertThat(script.run(45).controller.dumpMicros()).isCloseTo(dueMicros, within(1000L));
  }
}
