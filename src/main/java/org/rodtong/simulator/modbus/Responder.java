package org.rodtong.simulator.modbus;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.rodtong.simulator.modbus.RegisterMap.Table;

/** Answers one request, given as its function code and data, from a register map. */
final class Responder {
  static final int NO_SUCH_UNIT = 0x0B;
  private static final int ILLEGAL_FUNCTION = 1;
  private static final int ILLEGAL_ADDRESS = 2;
  private static final int ILLEGAL_VALUE = 3;
  private static final int DEVICE_FAILURE = 4;
  private static final int MOST_BITS = 2000;
  private static final int MOST_REGISTERS = 125;
  private static final int COIL_ON = 0xFF00;

  /** A function code, an address, and a count or a value. */
  private static final int HEAD_BYTES = 5;

  private final RegisterMap map;

  Responder(RegisterMap map) {
    this.map = map;
  }

  byte[] answer(byte[] request) {
    try {
      return switch (request[0]) {
        case 1 -> read(Table.COIL, request);
        case 2 -> read(Table.DISCRETE, request);
        case 3 -> read(Table.HOLDING, request);
        case 4 -> read(Table.INPUT, request);
        case 5 -> writeOne(Table.COIL, request);
        case 6 -> writeOne(Table.HOLDING, request);
        case 15 -> writeMany(Table.COIL, request);
        case 16 -> writeMany(Table.HOLDING, request);
        default -> refusal(request, ILLEGAL_FUNCTION);
      };
    } catch (RuntimeException failure) {
      return refusal(request, DEVICE_FAILURE);
    }
  }

  static byte[] refusal(byte[] request, int code) {
    return new byte[] {(byte) (request[0] | 0x80), (byte) code};
  }

  private byte[] read(Table table, byte[] request) {
    boolean bits = table == Table.COIL || table == Table.DISCRETE;
    int count = request.length == HEAD_BYTES ? word(request, 3) : 0;
    if (count < 1 || count > (bits ? MOST_BITS : MOST_REGISTERS)) {
      return refusal(request, ILLEGAL_VALUE);
    }
    int[] values = map.read(table, word(request, 1), count);
    if (values == null) {
      return refusal(request, ILLEGAL_ADDRESS);
    }
    int size = bits ? (count + 7) / 8 : 2 * count;
    ByteBuffer reply = ByteBuffer.allocate(2 + size).put(request[0]).put((byte) size);
    for (int i = 0; i < count; i++) {
      if (bits) {
        reply.put(2 + i / 8, (byte) (reply.get(2 + i / 8) | ((values[i] & 1) << (i % 8))));
      } else {
        reply.putShort((short) values[i]);
      }
    }
    return reply.array();
  }

  private byte[] writeOne(Table table, byte[] request) {
    if (request.length != HEAD_BYTES) {
      return refusal(request, ILLEGAL_VALUE);
    }
    int value = word(request, 3);
    if (table == Table.HOLDING) {
      return write(table, request, value);
    }
    return value == 0 || value == COIL_ON
        ? write(table, request, value / COIL_ON)
        : refusal(request, ILLEGAL_VALUE);
  }

  private byte[] writeMany(Table table, byte[] request) {
    int count = request.length > HEAD_BYTES ? word(request, 3) : 0;
    int size = table == Table.COIL ? (count + 7) / 8 : 2 * count;
    int data = HEAD_BYTES + 1;
    if (count < 1 || request.length != data + size || (request[HEAD_BYTES] & 0xFF) != size) {
      return refusal(request, ILLEGAL_VALUE);
    }
    int[] values = new int[count];
    for (int i = 0; i < count; i++) {
      values[i] =
          table == Table.COIL
              ? (request[data + i / 8] >> (i % 8)) & 1
              : word(request, data + 2 * i);
    }
    return write(table, request, values);
  }

  private byte[] write(Table table, byte[] request, int... values) {
    return map.write(table, word(request, 1), values)
        ? Arrays.copyOf(request, HEAD_BYTES)
        : refusal(request, ILLEGAL_ADDRESS);
  }

  static int word(byte[] bytes, int at) {
    return ((bytes[at] & 0xFF) << 8) | (bytes[at + 1] & 0xFF);
  }
}
