package org.rodtong.makeup.internal.verdict;

import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.Series;
import org.rodtong.makeup.internal.signal.Trace;

/**
 * How a pull's drive ended, as far as the model needs to know.
 *
 * @param course with the dump's time: when it was commanded, or else when it would have had to be
 * @param commanded whether the controller's own dump ended it, so that it shows the valve's delay
 * @param cutSeconds when the pressure began to fall away
 * @param modelledUntilSeconds the end of the readings that the model can explain
 * @param heldNm the drive torque on the relief valve, if the tong stood on one
 */
public record Ending(
    KnownConditions course,
    boolean commanded,
    double cutSeconds,
    double modelledUntilSeconds,
    double heldNm) {
  /** From the valve starting to open until a quarter of the pressure is read to be gone. */
  private static final double FALL_SECONDS = 0.009;

  public static Ending of(Pull pull) {
    Trace trace = pull.trace();
    Series drive = trace.drive().all();
    double cut = fallenSeconds(pull, drive, 0.75) - FALL_SECONDS;
    double slow = pull.approach().slowSeconds();
    Strategy strategy = pull.setup().rig().strategy();
    double caught = pull.approach().ramp().caughtSeconds();
    if (caught < cut) {
      return new Ending(
          trace.course(true, slow, KnownConditions.NEVER),
          false,
          cut,
          caught + 0.01,
          drive.between(caught - 0.08, caught).mean());
    }
    double topNm = drive.between(cut - 0.06, cut).mean();
    boolean stood =
        topNm - drive.between(cut - 0.18, cut - 0.12).mean() < 0.04 * topNm
            && cut - pull.shoulder().foundSeconds() > 0.2;
    if (stood && !strategy.timesTheDump()) {
      return new Ending(
          trace.course(true, slow, KnownConditions.NEVER),
          false,
          cut,
          Math.min(cut - 0.02, pull.shoulder().foundSeconds() + 3),
          topNm);
    }
    boolean commanded =
        strategy != Strategy.RECORD_ONLY && cut > pull.stopSeconds() && !pull.wasLetGo();
    double dump =
        commanded
            ? pull.stopSeconds()
            : cut - pull.memory().belief.mean().get(Parameter.DUMP_DELAY);
    return new Ending(
        trace.course(false, slow, dump),
        commanded,
        cut,
        Math.min(cut + 0.1, fallenSeconds(pull, drive, 0.2) + 0.035),
        Double.NaN);
  }

  /** Returns when the pressure last stood above a share of its highest near the stop. */
  private static double fallenSeconds(Pull pull, Series drive, double share) {
    double restNm = pull.trace().restNm();
    double lookBackSeconds =
        pull.wasLetGo() || pull.setup().rig().strategy() == Strategy.RECORD_ONLY ? 0.25 : 0;
    Series end = drive.between(pull.stopSeconds() - lookBackSeconds, pull.stopSeconds() + 0.25);
    double levelNm = restNm + share * (end.max() - restNm);
    for (int i = end.size() - 2; i >= 0; i--) {
      if (end.value(i) > levelNm) {
        double fallNm = end.value(i) - end.value(i + 1);
        double part = end.value(i + 1) < levelNm ? (end.value(i) - levelNm) / fallNm : 1;
        return end.seconds(i) + part * (end.seconds(i + 1) - end.seconds(i));
      }
    }
    return pull.stopSeconds();
  }
}
