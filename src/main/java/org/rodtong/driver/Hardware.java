package org.rodtong.driver;

import org.jspecify.annotations.Nullable;

/** A rig's sensors and valves, as the control loop sees them. No call waits for a device. */
public interface Hardware extends AutoCloseable {
  /** Returns the monotonic clock that events and deadlines use. */
  long nanoTime();

  /** Returns the oldest event, waiting for one until the deadline. Returns null at the deadline. */
  @Nullable Event next(long deadlineNanos);

  /**
   * Sends a value once, ahead of any read, and reports the outcome as an event. A newer value for
   * the same output replaces one that has not left yet. Nothing is repeated or kept for a
   * reconnect, except that a failed "run off" is tried until it succeeds. Any thread may call this.
   */
  void write(Output output, double si);

  /**
   * Announces that {@code run} will be dropped at this time, so that its link starts no transaction
   * that would still be under way then. A later call replaces the time. The line is released by the
   * write, or shortly after the time has passed.
   */
  void keepClearAt(long nanos);

  /** Drops {@code run}, waits a bounded time for the device to confirm it, and closes the links. */
  @Override
  void close();
}
