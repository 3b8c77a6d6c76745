package org.rodtong.testing;

import java.util.Set;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.driver.Event;
import org.rodtong.driver.Input;
import org.rodtong.driver.Output;
import org.rodtong.simulator.Rig;
import org.rodtong.simulator.RodSpec;
import org.rodtong.simulator.SteppedLink;
import org.rodtong.units.Pressure;

/**
 * The baseline: dump as soon as a reading reaches the target. It meets the same tong, curve and
 * joints as a {@link SteppedJob} of the same seed, and is spared the start-up surge.
 */
public final class ThresholdStop {
  private static final long SURGE_NANOS = 200_000_000;

  private final Rig rig;
  private final SteppedLink link;
  private final TorqueCurve curve;
  private double targetNm;

  public ThresholdStop(long seed) {
    this(
        SteppedJob.Draw.inEnvelope(seed),
        SteppedJob.calibrate(SteppedJob.Draw.inEnvelope(seed).tong(), seed),
        seed);
  }

  public ThresholdStop(SteppedJob.Draw draw, TorqueCurve curve, long seed) {
    this.curve = curve;
    rig = draw.rig(seed);
    link = new SteppedLink(rig, Set.of(Input.PRESSURE), seed);
    targetNm = draw.rods().target().si();
  }

  public void changeRods(RodSpec next) {
    rig.changeRods(next);
    targetNm = next.target().si();
  }

  /** Makes up one joint, and returns its true torque's error in percent. */
  public double pull() {
    Object before = rig.lastPull();
    long neutralNanos = link.nanoTime();
    boolean run = true;
    while (rig.lastPull() == before) {
      if (link.next(Long.MAX_VALUE) instanceof Event.Reading reading) {
        neutralNanos = rig.lever() ? neutralNanos : link.nanoTime();
        run &=
            link.nanoTime() - neutralNanos < SURGE_NANOS
                || curve.torqueAt(new Pressure(reading.si())).si() < targetNm;
        link.write(Output.RUN, run ? 1 : 0);
      }
    }
    return 100 * (rig.lastPull().torque().si() / targetNm - 1);
  }
}
