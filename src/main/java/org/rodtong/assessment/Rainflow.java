package org.rodtong.assessment;

import java.util.Arrays;

/**
 * Counts the cycles of a history as it streams past, by the rainflow method of ASTM E1049.
 *
 * <p>This is the four-point form, which gives the same counts and keeps only the reversals that
 * have not yet closed a cycle.
 */
public final class Rainflow {
  static final int MOST_OPEN = 1 << 16;

  /** Takes each cycle as it is found. */
  public interface Cycles {
    /** The count is 1, or 0.5 for a half cycle. */
    void add(double lowest, double highest, double count);
  }

  private final Cycles cycles;
  private final double[] open = new double[MOST_OPEN];
  private int size;
  private double latest = Double.NaN;
  private double direction;

  public Rainflow(Cycles cycles) {
    this.cycles = cycles;
  }

  public void add(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("A history must be finite");
    }
    if (!Double.isNaN(latest) && value != latest) {
      double heading = Math.signum(value - latest);
      if (heading != direction) {
        reverseAt(latest);
      }
      direction = heading;
    }
    latest = value;
  }

  /** Ends a history that happens once. What is still open counts as half cycles. */
  public void finish() {
    double[] residue = residue();
    for (int i = 1; i < residue.length; i++) {
      count(residue[i - 1], residue[i], 0.5);
    }
  }

  /**
   * Ends a history that repeats, as a pump's strokes do. What is open closes with the next repeat,
   * so the counts do not depend on where the history was cut.
   */
  public void finishRepeating() {
    double[] residue = residue();
    int top = 0;
    for (int i = 1; i < residue.length; i++) {
      top = residue[i] > residue[top] ? i : top;
    }
    for (int i = 0; residue.length > 0 && i <= residue.length; i++) {
      add(residue[(top + i) % residue.length]);
    }
    finish();
  }

  /** Returns what is open, and leaves the counter empty. */
  private double[] residue() {
    if (!Double.isNaN(latest)) {
      reverseAt(latest);
    }
    double[] residue = Arrays.copyOf(open, size);
    size = 0;
    latest = Double.NaN;
    direction = 0;
    return residue;
  }

  private void reverseAt(double value) {
    if (size == MOST_OPEN) {
      closeSmallest();
    }
    open[size++] = value;
    while (size >= 4 && range(size - 3) <= range(size - 4) && range(size - 3) <= range(size - 2)) {
      count(open[size - 3], open[size - 2], 1);
      open[size - 3] = value;
      size -= 2;
    }
  }

  /**
   * Only a swing that grows or dies away steadily for 32,768 cycles fills the store. Its ranges are
   * smallest at the two ends, where neighbours are then paired into whole cycles.
   */
  private void closeSmallest() {
    int from = 0;
    while (size - from > MOST_OPEN / 2) {
      if (range(from) < range(size - 2)) {
        count(open[from], open[from + 1], 1);
        from += 2;
      } else {
        count(open[size - 2], open[size - 1], 1);
        size -= 2;
      }
    }
    size -= from;
    System.arraycopy(open, from, open, 0, size);
  }

  private double range(int from) {
    return Math.abs(open[from + 1] - open[from]);
  }

  private void count(double one, double other, double count) {
    cycles.add(Math.min(one, other), Math.max(one, other), count);
  }
}
