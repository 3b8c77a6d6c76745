package org.rodtong.testing;

import java.util.ArrayList;
import java.util.List;
import org.rodtong.makeup.Strategy;
import org.rodtong.simulator.Habits;
import org.rodtong.simulator.Rig;
import org.rodtong.simulator.RodSpec;
import org.rodtong.simulator.TongSpec;
import org.rodtong.simulator.Wear;
import org.rodtong.units.Pressure;

/**
 * The curve that a calibration should find: the tong's stall torque, less what its motor lacks at
 * the speed at which that kind of rig ends a joint. A motor that is weak at a creep sticks and
 * slips, so the loss is measured, as the difference between twin tongs with and without it.
 */
final class TrueCurve {
  private static final int CLIMBS = 6;
  private static final long SAMPLE_NANOS = 2_000_000;

  /** A proportional valve's setting rises about this fast at the end of a joint, in Pa/s. */
  private static final double CREEP_PA_PER_SECOND = 1e6;

  /** The loss is averaged over pressures within this share, to take in several slips. */
  private static final double BAND = 0.3;

  private static final double LOWEST_PA = 1e6;
  private static final double SHOULDER_NM = 60;

  private final TongSpec tong;
  private final RodSpec coupling;
  private final Wear wear;
  private final Strategy kind;
  private List<Sample> weak = List.of();
  private List<Sample> strong = List.of();

  private record Sample(double pascals, double shareOfStall) {}

  TrueCurve(TongSpec tong, RodSpec coupling, Wear wear, Strategy kind) {
    this.tong = tong;
    this.coupling = coupling;
    this.wear = wear;
    this.kind = kind;
  }

  double nmAt(Pressure pressure) {
    double stallNm = tong.stallTorque(pressure).si();
    if (wear.steel().creepLoss() == 0) {
      return stallNm;
    }
    if (weak.isEmpty()) {
      weak = climbs(wear.steel().creepLoss());
      strong = climbs(0);
    }
    double pascals = Math.max(2 * LOWEST_PA, pressure.si());
    return stallNm * (1 + near(weak, pascals) - near(strong, pascals));
  }

  private static double near(List<Sample> samples, double pascals) {
    double sum = 0;
    double total = 0;
    for (Sample sample : samples) {
      double weight = Math.max(0, 1 - Math.abs(sample.pascals / pascals - 1) / BAND);
      sum += weight * sample.shareOfStall;
      total += weight;
    }
    return sum / total;
  }

  private List<Sample> climbs(double creepLoss) {
    Wear.Steel steel = wear.steel();
    Wear twin =
        new Wear(
            new Wear.Steel(
                steel.slack(),
                steel.twist(),
                steel.backlash(),
                steel.rippleShare(),
                steel.ripplesPerTurn(),
                creepLoss),
            wear.oil(),
            wear.threads(),
            wear.sensors(),
            wear.quirks());
    List<Sample> samples = new ArrayList<>();
    for (int seed = 0; seed < CLIMBS; seed++) {
      climb(new Rig(tong, coupling, twin, Habits.PERFECT, seed), samples);
    }
    return samples;
  }

  private void climb(Rig rig, List<Sample> samples) {
    boolean creeps = kind == Strategy.PROPORTIONAL_RELIEF;
    double topPa = TongSpec.RATED_PRESSURE.si();
    double settingPa = creeps ? LOWEST_PA : 2 * topPa;
    rig.writeSlow(creeps || kind == Strategy.SLOW_THEN_DUMP);
    rig.holdLever(60);
    for (long nanos = 0; rig.pressure().si() < topPa && rig.lastPull() == null; ) {
      rig.writeRun(true);
      rig.writeRelief(new Pressure(settingPa));
      nanos += SAMPLE_NANOS;
      rig.advanceTo(nanos);
      double nm = rig.couplingTorque().si();
      if (nm > SHOULDER_NM && rig.pressure().si() > LOWEST_PA) {
        settingPa += CREEP_PA_PER_SECOND * SAMPLE_NANOS / 1e9;
        samples.add(new Sample(rig.pressure().si(), nm / tong.stallTorque(rig.pressure()).si()));
      }
    }
  }
}
