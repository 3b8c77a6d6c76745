package org.rodtong.station;

import java.util.function.Consumer;

/** The crew of a simulated rig, whose operator needs no prompts. */
record Unattended(Consumer<String> alarms) implements Crew {
  @Override
  public void tell(String message) {}

  @Override
  public void warn(String warning) {}

  @Override
  public void alarm(String message) {
    alarms.accept(message);
  }

  @Override
  public boolean confirm(String prompt) {
    return false;
  }
}
