package org.rodtong.testing;

import java.util.Set;
import java.util.SplittableRandom;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.driver.Input;
import org.rodtong.makeup.Memory;
import org.rodtong.makeup.Strategy;
import org.rodtong.simulator.Habits;
import org.rodtong.simulator.RodSpec;
import org.rodtong.simulator.TongSpec;
import org.rodtong.simulator.Wear;

/** Worn tongs with human crews, drawn from the whole range and inside the envelope. */
public final class WornRigs {
  private static final double WIDENED_RPM = 80;
  private static final double WIDENED_NM = 650;

  private WornRigs() {}

  public static SteppedJob.Draw typical() {
    return SteppedJob.Draw.typical().with(Wear.typical()).with(Habits.typical());
  }

  public static SteppedJob.Draw draw(Strategy strategy, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    while (true) {
      SteppedJob.Draw draw =
          new SteppedJob.Draw(
              TongSpec.drawFromField(random),
              RodSpec.draw(random),
              Wear.draw(random),
              Habits.draw(random));
      if (inEnvelope(strategy, draw.tong(), draw.rods())) {
        return draw;
      }
    }
  }

  /**
   * A slow valve or a relief valve widens the envelope. The top tenth of the rating is for drag.
   */
  public static boolean inEnvelope(Strategy strategy, TongSpec tong, RodSpec rods) {
    boolean widened =
        strategy != Strategy.DUMP_AHEAD
            && tong.speed().rpm() <= WIDENED_RPM
            && rods.target().si() >= WIDENED_NM;
    return (widened || tong.inEnvelope(rods))
        && tong.stallPressure(rods.target()).si() <= 0.9 * TongSpec.RATED_PRESSURE.si();
  }

  /** Returns a job whose curve is that of a good calibration, without the time that one takes. */
  public static SteppedJob job(SteppedJob.Draw draw, Strategy strategy, boolean angle, long seed) {
    Set<Input> inputs = SteppedJob.inputs(angle);
    if (seed % 2 == 0) {
      inputs.add(Input.REVERSE);
    }
    SteppedJob job = new SteppedJob(draw, strategy, inputs, seed);
    TongSpec tong = draw.tong();
    double radPerSecond =
        switch (strategy) {
          case DUMP_AHEAD -> 0.55 * tong.speed().si();
          case SLOW_THEN_DUMP -> 0.5 * tong.speed().si() * tong.slowShare();
          case PROPORTIONAL_RELIEF -> 0.15;
          case HAND_SET_RELIEF, RECORD_ONLY -> 0.25 * tong.speed().si();
        };
    // The motor is weaker at a creep, and a calibration meets it at the speed at which it is run.
    double share = 1 - draw.wear().steel().creepLoss() * Math.exp(-radPerSecond / 0.3);
    TorqueCurve stalls = job.curve;
    job.curve =
        new TorqueCurve(
            stalls.constant(), share * stalls.linear(), 0, stalls.lowest(), stalls.highest());
    job.memory = Memory.blank(job.setup());
    return job;
  }
}
