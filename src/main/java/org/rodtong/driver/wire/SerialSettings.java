package org.rodtong.driver.wire;

/**
 * How a serial port is set up.
 *
 * @param device a path such as /dev/ttyUSB0, or a name such as COM3
 * @param rs485 whether the operating system switches the transmitter with RTS
 */
public record SerialSettings(
    String device, int baud, int dataBits, Parity parity, int stopBits, boolean rs485) {
  private static final int FIXED_GAP_ABOVE_BAUD = 19_200;
  private static final long FIXED_GAP_NANOS = 1_750_000;

  /** The parity bit. */
  public enum Parity {
    NONE,
    EVEN,
    ODD
  }

  /** Returns the settings for 8 data bits, no parity and one stop bit. */
  public static SerialSettings of(String device, int baud) {
    return new SerialSettings(device, baud, 8, Parity.NONE, 1, false);
  }

  public SerialSettings withDevice(String other) {
    return new SerialSettings(other, baud, dataBits, parity, stopBits, rs485);
  }

  /** Returns how long this many characters take on the wire. */
  public long wireNanos(int characters) {
    int bits = 1 + dataBits + (parity == Parity.NONE ? 0 : 1) + stopBits;
    return 1_000_000_000L * bits * characters / baud;
  }

  /** Returns the silence that Modbus RTU puts between frames: 3.5 characters of 11 bits. */
  public long frameGapNanos() {
    return baud > FIXED_GAP_ABOVE_BAUD ? FIXED_GAP_NANOS : 38_500_000_000L / baud;
  }

  /** Returns the usual short form: "9600 baud 8N1". */
  public String speed() {
    return "%s baud %s%s%s".formatted(baud, dataBits, parity.name().charAt(0), stopBits);
  }
}
