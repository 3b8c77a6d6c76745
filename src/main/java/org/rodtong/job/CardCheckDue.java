package org.rodtong.job;

/** Why the next joint should be checked against the card. It stays due until a check passes. */
public enum CardCheckDue {
  START("none has been made in this job"),
  SIZE_CHANGE("the rod size has changed"),
  INTERVAL("the interval since the last one has been run"),
  LAST_FAILED("the last one failed");

  private final String reason;

  CardCheckDue(String reason) {
    this.reason = reason;
  }

  /** Returns the reminder for the crew. */
  public String text() {
    return "A card check is due: "
        + reason
        + ". Scribe the next joint at hand-tight, and measure its displacement after the pull.";
  }
}
