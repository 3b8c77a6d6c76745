package org.rodtong.station;

import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rodtong.driver.Hardware;
import org.rodtong.driver.Output;
import org.rodtong.makeup.Outputs;
import org.rodtong.units.Pressure;

/** Carries the controller's outputs to the hardware, and keeps {@code run} refreshed. */
final class OutputWriter {
  /** Without a watchdog, a loop that pauses for this long has still lost track of the tong. */
  private static final Duration LONGEST_PAUSE = Duration.ofMillis(400);

  /** On a shared line, each new setting costs a pressure sample. */
  private static final long RELIEF_EVERY_NANOS = 15_000_000;

  private final Hardware hardware;
  private final Set<Output> fitted;
  private final long expiryNanos;
  private boolean run;
  private boolean slow;
  private @Nullable Pressure relief;
  private long runWrittenNanos;
  private long reliefWrittenNanos;

  OutputWriter(Hardware hardware, Set<Output> fitted, @Nullable Duration watchdog) {
    this.hardware = hardware;
    this.fitted = fitted;
    expiryNanos = (watchdog == null ? LONGEST_PAUSE : watchdog).toNanos();
  }

  /** Returns when {@code run} must next be written, or {@code never} while it is off. */
  long refreshNanos(long never) {
    return run ? runWrittenNanos + expiryNanos / 4 : never;
  }

  /**
   * Returns whether the watchdog may have dropped {@code run}. To write it again then would be a
   * second hit.
   */
  boolean mayHaveExpired() {
    return run && hardware.nanoTime() - runWrittenNanos > expiryNanos * 9 / 10;
  }

  void set(Outputs wanted) {
    if (run && !wanted.run()) {
      drop();
    }
    long now = hardware.nanoTime();
    // The other valves may have lost their state while run was off, so arming sets them afresh.
    boolean arming = wanted.run() && !run;
    if (arming || wanted.slow() != slow) {
      slow = wanted.slow();
      write(Output.SLOW, slow ? 1 : 0);
    }
    Pressure setting = wanted.relief();
    if (setting != null
        && (arming
            || relief == null
            || (!setting.equals(relief) && now - reliefWrittenNanos >= RELIEF_EVERY_NANOS))) {
      relief = setting;
      reliefWrittenNanos = now;
      write(Output.RELIEF, setting.si());
    }
    if (arming || (run && now - refreshNanos(now) >= 0 && !mayHaveExpired())) {
      run = true;
      runWrittenNanos = now;
      write(Output.RUN, 1);
    }
  }

  void drop() {
    run = false;
    write(Output.RUN, 0);
  }

  private void write(Output output, double si) {
    if (fitted.contains(output)) {
      hardware.write(output, si);
    }
  }
}
