package org.rodtong.station;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.rodtong.simulator.LinkFault;
import org.rodtong.simulator.Rig;
import org.rodtong.simulator.SensorFault;
import org.rodtong.simulator.modbus.TcpServer;
import org.rodtong.units.Temperature;

/** A fault that a trainer can give the {@link TrainingRig}. */
public enum Trouble {
  FROZEN_SENSOR(true, rig -> rig.failSensor(SensorFault.FROZEN)),
  NOT_A_NUMBER(true, rig -> rig.failSensor(SensorFault.NOT_A_NUMBER)),
  OUT_OF_RANGE(true, rig -> rig.failSensor(SensorFault.OUT_OF_RANGE)),
  SPIKE(true, rig -> rig.failSensor(SensorFault.SPIKE)),
  DRIFTING_ZERO(true, rig -> rig.failSensor(SensorFault.DRIFT)),
  FROZEN_ANGLE(true, rig -> rig.stickEncoder(true)),
  LOST_FRAME(LinkFault.LOST_FRAME),
  LATE_FRAME(LinkFault.LATE_FRAME),
  CORRUPT_FRAME(LinkFault.CORRUPT_FRAME),
  ECHOED_FRAMES(LinkFault.ECHOED_FRAMES),
  PULLED_CABLE(LinkFault.SILENCE),
  STUCK_VALVE(true, rig -> rig.stickDumpValve(true)),
  EMERGENCY_STOP(true, rig -> rig.pressEstop(true)),
  HELD_LEVER(false, rig -> rig.holdLever(6)),
  SLOWING_VALVE(false, rig -> rig.wearDumpValve(0.012)),
  COLD_OIL(false, rig -> rig.setOil(new Temperature(10)));

  /** Whether it waits for the next shoulder, where it matters most. */
  final boolean midPull;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold nothing.
  final BiConsumer<Rig, TcpServer> cause;

  Trouble(boolean midPull, Consumer<Rig> cause) {
    this.midPull = midPull;
    this.cause = (rig, server) -> cause.accept(rig);
  }

  Trouble(LinkFault fault) {
    this.midPull = true;
    this.cause = (rig, server) -> server.fail(fault);
  }
}
