package org.rodtong.makeup.internal.signal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Command;
import org.rodtong.makeup.Equipment;
import org.rodtong.makeup.Reading;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.Tick;

/** What the sensors said last, and the ticks of the last few tenths of a second. */
public final class RecentReadings {
  /** No decision looks further back than this from the start of a pull. */
  public static final long LOOK_BACK_MICROS = 250_000;

  /**
   * The lever must rest this long in neutral, so that a bouncing switch cannot allow a second hit.
   */
  private static final long NEUTRAL_MICROS = 150_000;

  /** A jaw that shivers by this many of the angle's counts, which is 6°, is still at rest. */
  private static final long SHIVER_COUNTS = 600;

  private final Equipment rig;
  private final @Nullable Reading[] latest;
  private final long firstMicros;
  private final long nowMicros;
  private final long leverHeldMicros;
  private final long movedMicros;
  private final long movedCounts;
  private final ChangeRate pressureRate;

  /** Two generations of ticks: the older is dropped whole when the newer is long enough. */
  private final PersistentList<Tick> newer;

  private final PersistentList<Tick> older;
  private final long newerSinceMicros;

  public RecentReadings(Equipment rig, long micros) {
    this.rig = rig;
    latest = new Reading[Signal.values().length];
    firstMicros = micros;
    nowMicros = micros;
    leverHeldMicros = micros;
    movedMicros = micros;
    movedCounts = 0;
    pressureRate = ChangeRate.UNSEEN;
    newer = PersistentList.empty();
    older = PersistentList.empty();
    newerSinceMicros = micros;
  }

  private RecentReadings(RecentReadings before, Tick tick) {
    rig = before.rig;
    latest = Arrays.copyOf(before.latest, before.latest.length);
    for (Reading reading : tick.readings()) {
      latest[reading.signal().ordinal()] = reading;
    }
    firstMicros = before.firstMicros;
    nowMicros = tick.micros();
    Reading lever = latest[Signal.LEVER.ordinal()];
    leverHeldMicros = lever == null || lever.counts() != 0 ? nowMicros : before.leverHeldMicros;
    Reading angle = latest(Signal.ANGLE);
    boolean turned = angle != null && Math.abs(angle.counts() - before.movedCounts) > SHIVER_COUNTS;
    movedCounts = angle != null && turned ? angle.counts() : before.movedCounts;
    movedMicros =
        turned || isOn(Signal.REVERSE) || isOn(Signal.LEVER) ? nowMicros : before.movedMicros;
    Reading pressure = tick.reading(Signal.PRESSURE);
    pressureRate = pressure == null ? before.pressureRate : before.pressureRate.after(pressure);
    boolean full = nowMicros - before.newerSinceMicros > LOOK_BACK_MICROS;
    newer = (full ? PersistentList.<Tick>empty() : before.newer).plus(tick);
    older = full ? before.newer : before.older;
    newerSinceMicros = full ? nowMicros : before.newerSinceMicros;
  }

  /** Returns the readings as they stood at the end of a pull's lead-in. */
  public static RecentReadings of(Equipment rig, List<Tick> leadIn) {
    RecentReadings recent = new RecentReadings(rig, leadIn.get(0).micros());
    for (Tick tick : leadIn) {
      recent = recent.after(tick);
    }
    return recent;
  }

  public RecentReadings after(Tick tick) {
    return new RecentReadings(this, tick);
  }

  public long nowMicros() {
    return nowMicros;
  }

  public @Nullable Reading latest(Signal signal) {
    return latest[signal.ordinal()];
  }

  public boolean isOn(Signal signal) {
    Reading reading = latest(signal);
    return reading != null && reading.counts() != 0;
  }

  public boolean isLeverAtRest() {
    return nowMicros - leverHeldMicros >= NEUTRAL_MICROS;
  }

  /** Returns for how long no input has shown the tong to be driven or turning, either way. */
  public long restMicros() {
    return nowMicros - movedMicros;
  }

  /** Returns whether the tong has stood for long enough to read its zero. */
  public boolean isAtRest() {
    return restMicros() >= NEUTRAL_MICROS;
  }

  public long ageMicros() {
    return nowMicros - firstMicros;
  }

  public ChangeRate pressureRate() {
    return pressureRate;
  }

  /** Returns whether every sensor has answered, for long enough to know the pressure at rest. */
  public boolean isLive() {
    return nowMicros - firstMicros >= LOOK_BACK_MICROS
        && rig.silenceLimits().keySet().stream().allMatch(signal -> latest(signal) != null);
  }

  /** Returns the first sensor that has been silent past its limit and a grace. */
  public @Nullable Signal silent(long graceMicros) {
    for (Signal signal : Signal.values()) {
      if (nowMicros - graceMicros >= deadlineMicros(signal)) {
        return signal;
      }
    }
    return null;
  }

  /** Returns when the next sensor will have been silent for too long. */
  public long deadlineMicros() {
    long earliest = Long.MAX_VALUE;
    for (Map.Entry<Signal, Duration> limit : rig.silenceLimits().entrySet()) {
      earliest = Math.min(earliest, deadlineMicros(limit.getKey()));
    }
    return earliest;
  }

  private long deadlineMicros(Signal signal) {
    Duration limit = rig.silenceLimits().get(signal);
    if (limit == null) {
      return Long.MAX_VALUE;
    }
    Reading reading = latest(signal);
    return (reading == null ? firstMicros : reading.micros()) + limit.toNanos() / 1000;
  }

  /** Returns the ticks since a time within the look-back, oldest first. */
  public List<Tick> ticksSince(long micros) {
    List<Tick> ticks = new ArrayList<>();
    for (PersistentList<Tick> generation : List.of(newer, older)) {
      for (Tick tick : generation) {
        if (tick.micros() < micros) {
          break;
        }
        ticks.add(tick);
      }
    }
    Collections.reverse(ticks);
    return ticks;
  }

  /** Returns the mean pressure between two ages in microseconds, in Pa; NaN if none was read. */
  public double meanPa(long oldestMicros, long newestMicros) {
    double sum = 0;
    int count = 0;
    for (Tick tick : ticksSince(nowMicros - oldestMicros)) {
      Reading pressure = tick.reading(Signal.PRESSURE);
      if (pressure != null && tick.micros() <= nowMicros - newestMicros) {
        sum += pressure.si();
        count++;
      }
    }
    return sum / count;
  }

  /**
   * Returns ticks that bring a fresh watch to the same readings and look-back as this one. The
   * first carries each sensor's latest reading if the look-back holds none.
   */
  public List<Tick> leadIn() {
    List<Tick> ticks = ticksSince(nowMicros - LOOK_BACK_MICROS);
    List<Reading> stale = new ArrayList<>();
    for (Reading reading : latest) {
      if (reading != null
          && ticks.stream().allMatch(tick -> tick.reading(reading.signal()) == null)) {
        stale.add(reading);
      }
    }
    ticks.add(0, new Tick(nowMicros - LOOK_BACK_MICROS - 1, stale, Command.NONE, null));
    return ticks;
  }
}
