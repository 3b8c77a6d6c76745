package org.rodtong.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Two serial ports joined by socat, as by a null-modem cable. */
public final class PtyPair implements AutoCloseable {
  private final Path master;
  private final Path device;
  private Process socat;

  /** Makes the ports in a folder, which should be a temporary one. */
  public PtyPair(Path folder) {
    Needs.program("socat");
    master = folder.resolve("master");
    device = folder.resolve("device");
    plugIn();
  }

  /** Returns the port that rodtong's profile names. */
  public String master() {
    return master.toString();
  }

  /** Returns the port that the device opens. */
  public String device() {
    return device.toString();
  }

  /** Makes both ports anew under the same names. */
  public void plugIn() {
    try {
      socat = new ProcessBuilder("socat", end(master), end(device)).start();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
    Await.until("socat has made its ports", () -> Files.exists(master) && Files.exists(device));
  }

  /** Removes both ports, as pulling out a USB adapter does. */
  public void unplug() {
    socat.destroy();
    socat.onExit().join();
  }

  @Override
  public void close() {
    unplug();
  }

  private static String end(Path link) {
    return "pty,raw,echo=0,link=" + link;
  }
}
