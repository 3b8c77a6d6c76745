package org.rodtong.driver;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicReference;
import org.rodtong.driver.wire.SerialSettings;
import org.rodtong.driver.wire.SerialWire;
import org.rodtong.driver.wire.Wire;

/** A serial device that answers requests of a fixed length as a test tells it to. */
final class ScriptedDevice implements AutoCloseable {
  static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  interface Script {
    void answer(byte[] request, Wire wire) throws IOException, InterruptedException;
  }

  private final Wire wire;
  private final AtomicReference<Script> once = new AtomicReference<>();
  private volatile Script script;

  ScriptedDevice(String port, int requestBytes, Script script) {
    this.script = script;
    try {
      wire = SerialWire.open(SerialSettings.of(port, 115_200));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
    Thread thread = new Thread(() -> serve(requestBytes), "scripted device");
    thread.setDaemon(true);
    thread.start();
  }

  /** Answers the next request in another way. */
  void once(Script next) {
    once.set(next);
  }

  void always(Script next) {
    script = next;
  }

  @Override
  public void close() {
    wire.close();
  }

  private void serve(int requestBytes) {
    try {
      while (true) {
        ByteArrayOutputStream request = new ByteArrayOutputStream();
        while (request.size() < requestBytes) {
          request.write(wire.read(System.nanoTime() + Long.MAX_VALUE / 2));
        }
        Script special = once.getAndSet(null);
        (special == null ? script : special).answer(request.toByteArray(), wire);
      }
    } catch (IOException | InterruptedException closed) {
      wire.close();
    }
  }
}
