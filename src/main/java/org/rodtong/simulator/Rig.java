package org.rodtong.simulator;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rodtong.units.Angle;
import org.rodtong.units.Pressure;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;

/**
 * A tong with its valves, sensors, test coupling and operator, on a clock that the caller steps.
 * The same seed and the same writes give the same pulls. Not thread-safe.
 */
public final class Rig {
  private static final long STEP_NANOS = 200_000;
  private static final double STEP_SECONDS = STEP_NANOS / 1e9;
  private static final double LEVER_RETURN_SECONDS = 0.02;
  private static final double MOVING_RAD_PER_SECOND = 0.003;

  private final TongSpec tong;
  private final SplittableRandom joints;
  private final Hydraulics motor;
  private final ValveBlock valves;
  private final Instruments instruments;
  private final PressureChannel pressure;
  private final Operator operator;
  private final Queue<Defect> defects = new ArrayDeque<>();
  private RodSpec rod;
  private Consumer<Truth> onPull = truth -> {};
  private long nanos;
  private double pauseSeconds = 0.3;
  private double oilCelsius = TongSpec.WARM_OIL_CELSIUS;
  private boolean estop;
  private boolean dumpValveFitted = true;
  private @Nullable Pull pull;
  private @Nullable Truth last;

  /** The joint in the jaws. */
  private final class Pull {
    final Defect defect = defects.isEmpty() ? Defect.NONE : defects.remove();
    final Joint joint = Joint.draw(rod, defect, joints);
    final double pumpShare = joints.nextDouble(0.97, 1.03);
    final double leverSeconds = tong.lever().seconds() * joints.nextDouble(0.8, 1.2);
    final double startSeconds = seconds();
    final double startRad = motor.angleRad();
    double releasedSeconds = Double.NaN;
    double shoulderSeconds = Double.NaN;
    double dumpedSeconds = Double.NaN;
    double heldNm;

    double angleRad() {
      return motor.angleRad() - startRad;
    }
  }

  public Rig(TongSpec tong, RodSpec rod, long seed) {
    this.tong = tong;
    this.rod = rod;
    // Each part has its own stream, so that two controllers meet the same joints.
    SplittableRandom random = new SplittableRandom(seed);
    joints = random.split();
    motor = new Hydraulics(tong);
    valves = new ValveBlock(tong.valves(), random.split());
    instruments = new Instruments(tong.sensor(), random.split());
    pressure = new PressureChannel(random.split());
    operator = new Operator(random.split());
  }

  /** Runs the physics up to a time on the rig's clock, which starts at 0. */
  public void advanceTo(long untilNanos) {
    while (nanos + STEP_NANOS / 2 <= untilNanos) {
      nanos += STEP_NANOS;
      step();
    }
  }

  private void step() {
    double now = seconds();
    valves.step(now, STEP_SECONDS);
    Pull current = pull;
    operator.act(
        now,
        (valves.run() || !dumpValveFitted) && !estop,
        motor.radPerSecond() > MOVING_RAD_PER_SECOND,
        current != null && current.angleRad() >= current.joint.letGoRad(),
        pauseSeconds);
    if (current == null && operator.holding()) {
      current = new Pull();
      pull = current;
    }
    double couplingNm = current == null ? idle() : turn(current, now);
    double pumpShare = current == null ? 1 : current.pumpShare;
    if (instruments.follow(now, STEP_SECONDS, motor, pumpShare, couplingNm)) {
      pressure.sample(now, instruments.pressurePa());
    }
  }

  private double idle() {
    motor.step(STEP_SECONDS, 0, 1, valves.reliefPa(), 0);
    return 0;
  }

  /** Advances a pull, and returns the torque in the joint. */
  private double turn(Pull current, double now) {
    if (!operator.holding() && Double.isNaN(current.releasedSeconds)) {
      current.releasedSeconds = now;
    }
    // In neutral the lever's spool sends the pump's flow, and the chamber's oil, to the tank.
    double neutral =
        operator.holding()
            ? 0
            : Math.min(1, (now - current.releasedSeconds) / LEVER_RETURN_SECONDS);
    double lever = tong.lever().easing().at((now - current.startSeconds) / current.leverSeconds);
    double slowed = 1 - (1 - tong.slowShare()) * valves.slowed();
    double dump = estop ? 1 : dumpValveFitted ? valves.dumpOpening(now) : 0;
    double jointNm = current.joint.resistance().applyAsDouble(current.angleRad());
    motor.step(
        STEP_SECONDS,
        current.pumpShare * lever * slowed * (1 - neutral),
        Math.max(dump, neutral),
        valves.reliefPa(),
        jointNm);
    current.heldNm = Math.max(current.heldNm, jointNm);
    if (Double.isNaN(current.shoulderSeconds)
        && current.angleRad() >= current.joint.shoulderRad()) {
      current.shoulderSeconds = now;
    }
    if (Double.isNaN(current.dumpedSeconds)) {
      current.dumpedSeconds = valves.runDroppedSeconds();
    }
    if (neutral == 1 && motor.radPerSecond() == 0) {
      finish(current);
    }
    return jointNm;
  }

  private void finish(Pull done) {
    Truth truth =
        new Truth(
            last == null ? 1 : last.number() + 1,
            done.defect,
            new Torque(done.heldNm),
            new Angle(done.angleRad() - done.joint.shoulderRad()),
            done.dumpedSeconds - done.shoulderSeconds);
    last = truth;
    pull = null;
    onPull.accept(truth);
  }

  private double seconds() {
    return nanos / 1e9;
  }

  // What the instruments report.

  public Pressure pressure() {
    return new Pressure(pressure.reportedPa());
  }

  public Torque couplingTorque() {
    return new Torque(instruments.couplingNm());
  }

  /** Returns the encoder's running count, in steps of 0.05°. */
  public long angleCounts() {
    return instruments.angleCounts();
  }

  public Temperature oilTemperature() {
    return new Temperature(oilCelsius);
  }

  public boolean lever() {
    return operator.holding();
  }

  public boolean estop() {
    return estop;
  }

  // The outputs.

  /** Writes {@code run}, which the watchdog drops unless it is written again within 250 ms. */
  public void writeRun(boolean on) {
    valves.writeRun(on, seconds());
  }

  public void writeSlow(boolean on) {
    valves.writeSlow(on, seconds());
  }

  /** Sets the relief valve, by an output or by hand. */
  public void writeRelief(Pressure setting) {
    valves.writeRelief(setting);
  }

  public boolean run() {
    return valves.run();
  }

  public boolean slow() {
    return valves.slow();
  }

  public Pressure relief() {
    return valves.reliefCommand();
  }

  // What only a test or a trainer can see and do.

  public @Nullable Truth lastPull() {
    return last;
  }

  /** Returns how far the jaw is past the shoulder, or null between pulls. */
  public @Nullable Angle pastShoulder() {
    return pull == null ? null : new Angle(pull.angleRad() - pull.joint.shoulderRad());
  }

  public void onPull(Consumer<Truth> listener) {
    onPull = listener;
  }

  public void changeRods(RodSpec next) {
    rod = next;
  }

  /** Queues a defect, or {@link Defect#NONE}, for the next joint that has none queued. */
  public void queue(Defect defect) {
    defects.add(defect);
  }

  public void clearDefects() {
    defects.clear();
  }

  /** Sets the operator's pause between joints. */
  public void pauseBetweenJoints(double seconds) {
    pauseSeconds = seconds;
  }

  /** Makes a tong that no output controls: the operator pulls without waiting for {@code run}. */
  public void removeDumpValve() {
    dumpValveFitted = false;
  }

  public void setOil(Temperature oil) {
    oilCelsius = oil.celsius();
    motor.setOilCelsius(oilCelsius);
  }

  public void failSensor(SensorFault fault) {
    pressure.fail(fault, seconds());
  }

  /**
   * Returns the time of the first bad sample, or of the last good one before a freeze; else NaN.
   */
  public double sensorFailedSeconds() {
    return pressure.shownSeconds();
  }

  public void shiftZero(Pressure offset) {
    pressure.shiftZero(offset.si());
  }

  public void stickEncoder(boolean stuck) {
    instruments.stickEncoder(stuck);
  }

  public void stickDumpValve(boolean stuck) {
    valves.stick(stuck);
  }

  /** Adds to the dump valve's dead time. */
  public void wearDumpValve(double seconds) {
    valves.wear(seconds);
  }

  /** Makes the operator hold the lever this much longer after the next stop. */
  public void holdLever(double seconds) {
    operator.holdOnFor(seconds);
  }

  /** Presses or releases the wired emergency stop, which vents the motor by itself. */
  public void pressEstop(boolean pressed) {
    estop = pressed;
  }

  /** Undoes every fault of the sensors, the valve and the oil, and releases the emergency stop. */
  public void mend() {
    failSensor(SensorFault.NONE);
    shiftZero(new Pressure(0));
    stickEncoder(false);
    stickDumpValve(false);
    wearDumpValve(0);
    setOil(new Temperature(TongSpec.WARM_OIL_CELSIUS));
    pressEstop(false);
  }
}
