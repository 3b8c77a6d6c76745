package org.rodtong.driver;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Carries events from the links to one reader. A link never waits for that reader. */
final class EventQueue {
  /** About five seconds of a rig that is polled every millisecond. */
  static final int CAPACITY = 16_384;

  private final BlockingQueue<Event> events = new ArrayBlockingQueue<>(CAPACITY);
  private final AtomicBoolean overflowed = new AtomicBoolean();

  /** Adds an event. When full, drops the oldest, and tells the reader before anything else. */
  void add(Event event) {
    while (!events.offer(event)) {
      overflowed.set(true);
      events.poll();
    }
  }

  @Nullable Event next(long deadlineNanos) {
    if (overflowed.get() && overflowed.getAndSet(false)) {
      // What is left is seconds old, and would overflow again at once.
      events.removeIf(Event.Reading.class::isInstance);
      return new Event.ReadFailed(
          Input.PRESSURE,
          System.nanoTime(),
          "Readings were lost, because this computer did not keep up. Close other programs.");
    }
    try {
      return events.poll(deadlineNanos - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return null;
    }
  }
}
