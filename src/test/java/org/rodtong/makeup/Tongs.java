package org.rodtong.makeup;

import org.rodtong.simulator.TongSpec;
import org.rodtong.units.Pressure;

/** Simulated tongs that differ from another in one part. */
public final class Tongs {
  private Tongs() {}

  public static TongSpec sensing(TongSpec like, double periodSeconds, Pressure noise) {
    TongSpec.Sensor was = like.sensor();
    return new TongSpec(
        like.displacementM3PerRad(),
        like.efficiency(),
        like.complianceM3PerPa(),
        like.inertiaKgM2(),
        like.drag(),
        like.viscousNms(),
        like.speed(),
        like.leakShare(),
        like.slowShare(),
        like.lever(),
        like.valves(),
        new TongSpec.Sensor(
            was.lagSeconds(), noise, was.rippleShare(), was.rippleHz(), periodSeconds));
  }
}
