package org.rodtong.simulator.modbus;

import org.jspecify.annotations.Nullable;

/**
 * What a Modbus server serves. A bit is 0 or 1, a register is 0 to 65535, and addresses are
 * zero-based. Each client's thread calls in, once a request, so that one request can see one
 * instant. An exception thrown here reaches the client as exception 04.
 */
public interface RegisterMap {
  /** The four tables of a Modbus device. */
  enum Table {
    COIL,
    DISCRETE,
    HOLDING,
    INPUT
  }

  /** Returns {@code count} values, or null if the device lacks any of the addresses. */
  int @Nullable [] read(Table table, int address, int count);

  /** Writes coils or holding registers. Returns false if the device lacks any of the addresses. */
  boolean write(Table table, int address, int[] values);
}
