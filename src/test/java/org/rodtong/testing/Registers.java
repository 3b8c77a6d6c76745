package org.rodtong.testing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.rodtong.simulator.modbus.RegisterMap;

/** A device that has only the addresses a test gives it, and remembers what was asked of it. */
public final class Registers implements RegisterMap {
  private final Map<String, Integer> values = new ConcurrentHashMap<>();
  private final Map<String, Integer> reads = new ConcurrentHashMap<>();
  private final List<String> writes = new CopyOnWriteArrayList<>();

  /** Returns a tong at rest at 5 MPa, with the simulator's addresses. */
  public static Registers likeTheSimulator() {
    return new Registers()
        .set(Table.INPUT, 0, 0x40A0, 0, 0, 0, 0, 0, 0x4220, 0)
        .set(Table.INPUT, 900, 0x524F, 0x4454, 0x5349, 0x4D31)
        .set(Table.DISCRETE, 0, 0, 0, 0)
        .set(Table.COIL, 0, 0, 0)
        .set(Table.HOLDING, 0, 0);
  }

  public synchronized Registers set(Table table, int address, int... words) {
    for (int i = 0; i < words.length; i++) {
      values.put(table + " " + (address + i), words[i]);
    }
    return this;
  }

  public Registers setFloat(Table table, int address, float value) {
    int bits = Float.floatToIntBits(value);
    return set(table, address, bits >>> 16, bits & 0xFFFF);
  }

  public int get(Table table, int address) {
    return values.get(table + " " + address);
  }

  /** Returns how often each read was made, by keys such as "INPUT 0+2". */
  public Map<String, Integer> reads() {
    return Map.copyOf(reads);
  }

  /** Returns every write in order, as in "COIL 0=1". */
  public List<String> writes() {
    return List.copyOf(writes);
  }

  @Override
  public synchronized int[] read(Table table, int address, int count) {
    reads.merge(table + " " + address + "+" + count, 1, Integer::sum);
    if (!has(table, address, count)) {
      return null;
    }
    int[] words = new int[count];
    for (int i = 0; i < count; i++) {
      words[i] = get(table, address + i);
    }
    return words;
  }

  @Override
  public synchronized boolean write(Table table, int address, int[] words) {
    if (!has(table, address, words.length)) {
      return false;
    }
    for (int i = 0; i < words.length; i++) {
      writes.add(table + " " + (address + i) + "=" + words[i]);
    }
    set(table, address, words);
    return true;
  }

  private boolean has(Table table, int address, int count) {
    for (int i = 0; i < count; i++) {
      if (!values.containsKey(table + " " + (address + i))) {
        return false;
      }
    }
    return true;
  }
}
