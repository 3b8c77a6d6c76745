package org.rodtong.simulator;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rodtong.report.pdf.Table;
import org.rodtong.simulator.modbus.RegisterMap;
import org.rodtong.units.Pressure;

/**
 * A {@link Rig} in real time, as a Modbus device. The physics catches up with the clock before each
 * request is served, so a request sees, and acts at, the moment of its arrival.
 */
public final class LiveRig implements RegisterMap, AutoCloseable {
  public static final int UNIT_ID = 1;

  private static final int IDENTITY_ADDRESS = 900;
  private static final byte[] IDENTITY = "RODTSIM1".getBytes(StandardCharsets.US_ASCII);
  private static final int INPUT_BYTES = 22;
  private static final long IDLE_NANOS = 10_000_000;

  private final Rig rig;
  private final long originNanos = System.nanoTime();
  private volatile boolean closed;

  private LiveRig(Rig rig) {
    this.rig = rig;
  }

  /** Starts the rig's clock. From then on, reach the rig only through {@link #with}. */
  public static LiveRig start(Rig rig) {
    LiveRig live = new LiveRig(rig);
    Thread clock = new Thread(live::keepTime, "simulated rig");
    clock.setDaemon(true);
    clock.start();
    return live;
  }

  /** The watchdog and the operator carry on when no master is polling. */
  private void keepTime() {
    while (!closed) {
      with(unused -> {});
      LockSupport.parkNanos(IDLE_NANOS);
    }
  }

  /** Looks at the rig, or changes it, as it is now. */
  public synchronized void with(Consumer<Rig> action) {
    catchUp();
    action.accept(rig);
  }

  private void catchUp() {
    rig.advanceTo(System.nanoTime() - originNanos);
  }

  @Override
  public synchronized int @Nullable [] read(Table table, int address, int count) {
    catchUp();
    boolean identity = table == Table.INPUT && address >= IDENTITY_ADDRESS;
    int[] all =
        switch (table) {
          case COIL -> bits(rig.run(), rig.slow());
          case DISCRETE -> bits(rig.lever(), rig.estop(), rig.reverse());
          case HOLDING -> new int[] {(int) Math.round(rig.relief().si() / 1e3)};
          case INPUT -> registers(identity ? IDENTITY : inputs());
        };
    int from = identity ? address - IDENTITY_ADDRESS : address;
    return from + count > all.length ? null : Arrays.copyOfRange(all, from, from + count);
  }

  private byte[] inputs() {
    Truth last = rig.lastPull();
    return ByteBuffer.allocate(INPUT_BYTES)
        .putFloat((float) rig.pressure().megapascals())
        .putInt((int) rig.angleCounts())
        .putFloat((float) rig.couplingTorque().newtonMetres())
        .putFloat((float) rig.oilTemperature().celsius())
        .putFloat(last == null ? 0 : (float) last.torque().newtonMetres())
        .putShort((short) (last == null ? 0 : last.number()))
        .array();
  }

  private static int[] bits(boolean... switches) {
    int[] bits = new int[switches.length];
    Arrays.setAll(bits, i -> switches[i] ? 1 : 0);
    return bits;
  }

  private static int[] registers(byte[] bytes) {
    int[] registers = new int[bytes.length / 2];
    Arrays.setAll(registers, i -> ByteBuffer.wrap(bytes).getChar(2 * i));
    return registers;
  }

  @Override
  public synchronized boolean write(Table table, int address, int[] values) {
    if (address + values.length > (table == Table.COIL ? 2 : 1)) {
      return false;
    }
    catchUp();
    for (int i = 0; i < values.length; i++) {
      if (table != Table.COIL) {
        rig.writeRelief(new Pressure(1e3 * values[i]));
      } else if (address + i == 0) {
        rig.writeRun(values[i] != 0);
      } else {
        rig.writeSlow(values[i] != 0);
      }
    }
    return true;
  }

  @Override
  public void close() {
    closed = true;
  }
}
