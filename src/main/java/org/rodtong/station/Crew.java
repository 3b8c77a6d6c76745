package org.rodtong.station;

/** The people at the tong, as a front end reaches them. No call comes from the control thread. */
public interface Crew {
  /** Shows progress, or what to do next. */
  void tell(String message);

  void warn(String warning);

  /** Calls for action at once. */
  void alarm(String message);

  /** Waits for a person to go ahead. Returns false if they decline, or if nobody is there. */
  boolean confirm(String prompt);
}
