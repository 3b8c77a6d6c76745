package org.rodtong.makeup;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that reaches the controller at one moment.
 *
 * @param micros on a monotonic clock
 * @param readings those that are new since the last tick, at most one a signal, in signal order
 * @param failure a read or a write that failed since the last tick
 */
public record Tick(
    long micros, List<Reading> readings, Command command, @Nullable Finding failure) {
  public @Nullable Reading reading(Signal signal) {
    for (Reading reading : readings) {
      if (reading.signal() == signal) {
        return reading;
      }
    }
    return null;
  }
}
