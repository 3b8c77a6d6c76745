package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.rodtong.testing.SteppedJob;

class LiveCurveTest {
  @Test
  void growsIntoTheStoredCurveHoweverSeldomItLooks() {
    SteppedJob job = SteppedJob.typical(Strategy.SLOW_THEN_DUMP).learn(1);
    LiveCurve live = new LiveCurve();
    AtomicInteger ticks = new AtomicInteger();
    job.eachTick =
        state -> {
          if (ticks.incrementAndGet() % 17 == 0) {
            live.follow(state);
            assertThat(live.follow(state)).isFalse();
          }
        };
    for (int pull = 0; pull < 2; pull++) {
      SteppedJob.Made made = job.pull();
      List<Recording.Point> stored = made.recording().curve();
      assertThat(live.points())
          .hasSizeGreaterThan(stored.size() - 19)
          .isEqualTo(stored.subList(0, live.points().size()));
      double shoulder =
          made.result().pullTime().minus(made.result().shoulderToStop()).toNanos() / 1e9;
      assertThat(live.shoulderSeconds()).isCloseTo(shoulder, within(0.08));
    }
  }
}
