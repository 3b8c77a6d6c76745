package org.rodtong.store;

/** Hears how far a long task has come. It is called often, so it must be quick. */
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  /**
   * Tells of a step.
   *
   * @param stage such as "Checking records"
   * @param total zero if it is not known
   */
  void at(String stage, long done, long total);
}
