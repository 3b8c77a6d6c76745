package org.rodtong.simulator;

import java.util.random.RandomGenerator;
import org.rodtong.units.Pressure;

/** The output module with its watchdog, and the three valves that it drives. */
final class ValveBlock {
  static final double WATCHDOG_SECONDS = 0.25;

  /** The tong's own relief valve, which no output can raise. */
  private static final double SAFETY_RELIEF_PA = 15e6;

  private final TongSpec.Valves spec;
  private final RandomGenerator random;
  private final Solenoid dump;
  private final Solenoid slow;
  private double runWrittenSeconds;
  private double runDroppedSeconds = Double.NaN;
  private double extraDeadSeconds;
  private double loadSeconds;
  private double slowed;
  private boolean stuck;
  private double reliefCommandPa = SAFETY_RELIEF_PA;
  private double reliefCoilPa = SAFETY_RELIEF_PA;
  private double reliefPa = SAFETY_RELIEF_PA;

  ValveBlock(TongSpec.Valves spec, RandomGenerator random) {
    this.spec = spec;
    this.random = random;
    dump = new Solenoid(spec.strokeSeconds());
    slow = new Solenoid(spec.strokeSeconds());
  }

  void writeRun(boolean on, double nowSeconds) {
    runWrittenSeconds = nowSeconds;
    if (on != dump.commanded()) {
      dump.command(
          on, nowSeconds + jittered(spec.dumpDeadSeconds() + extraDeadSeconds + loadSeconds));
      runDroppedSeconds = on ? Double.NaN : nowSeconds;
    }
  }

  void writeSlow(boolean on, double nowSeconds) {
    if (on != slow.commanded()) {
      slow.command(on, nowSeconds + jittered(spec.slowDeadSeconds()));
    }
  }

  void writeRelief(Pressure setting) {
    reliefCommandPa = setting.si();
  }

  void step(double nowSeconds, double stepSeconds) {
    if (run() && nowSeconds - runWrittenSeconds > WATCHDOG_SECONDS) {
      writeRun(false, nowSeconds);
    }
    slowed +=
        (slow.position(nowSeconds) - slowed) * stepSeconds / (spec.slowLagSeconds() + stepSeconds);
    // The coil's current and the poppet each take half of the lag.
    double share = stepSeconds / (spec.reliefLagSeconds() / 2 + stepSeconds);
    reliefCoilPa += (spec.reliefGain() * reliefCommandPa - reliefCoilPa) * share;
    reliefPa += (reliefCoilPa - reliefPa) * share;
  }

  void stick(boolean closed) {
    stuck = closed;
  }

  void wear(double seconds) {
    extraDeadSeconds = seconds;
  }

  /** Sets how much longer the dump valve takes under the pressure that it now holds. */
  void load(double seconds) {
    loadSeconds = seconds;
  }

  boolean run() {
    return dump.commanded();
  }

  boolean slow() {
    return slow.commanded();
  }

  Pressure reliefCommand() {
    return new Pressure(reliefCommandPa);
  }

  double runDroppedSeconds() {
    return runDroppedSeconds;
  }

  double dumpOpening(double nowSeconds) {
    double closed = dump.position(nowSeconds);
    return stuck ? 0 : 1 - closed;
  }

  /** Returns how far the flow has come down to its slow value, from 0 to 1. */
  double slowed() {
    return slowed;
  }

  double reliefPa() {
    return Math.min(reliefPa, SAFETY_RELIEF_PA);
  }

  private double jittered(double seconds) {
    return seconds + spec.jitterSeconds() * random.nextGaussian();
  }
}
