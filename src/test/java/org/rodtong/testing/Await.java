package org.rodtong.testing;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for something that another thread or process does, long enough for a busy machine. */
public final class Await {
  public static final long PATIENCE_NANOS = 20_000_000_000L;

  private Await() {}

  public static void until(String what, BooleanSupplier done) {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (!done.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("Gave up waiting until " + what);
      }
      LockSupport.parkNanos(2_000_000);
    }
  }
}
