package org.rodtong.driver.wire;

import java.io.IOException;

/**
 * An open connection. One thread reads it. Deadlines are on the clock of {@link System#nanoTime},
 * and an {@link IOException} means that the connection is gone.
 */
public interface Wire extends AutoCloseable {
  /** Hands the bytes to the operating system, without waiting for them to be sent. */
  void send(byte[] bytes) throws IOException;

  /** Waits for a byte, and returns whether there is one to read. */
  boolean await(long deadlineNanos) throws IOException;

  /** Returns the next byte, or -1 if none has arrived by the deadline. */
  int read(long deadlineNanos) throws IOException;

  /** Throws away what has arrived and was not read. */
  void discard();

  /** Returns when the newest byte arrived. */
  long lastByteNanos();

  /** Closes, and makes sure that what has not been delivered yet never is. */
  default void abort() {
    close();
  }

  @Override
  void close();
}
