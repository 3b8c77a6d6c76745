package org.rodtong.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.rodtong.station.Crew;

/** A crew that agrees to everything, and remembers what it was told. */
public final class ScriptedCrew implements Crew {
  public final List<String> heard = new CopyOnWriteArrayList<>();
  public Consumer<String> onHearing = message -> {};

  @Override
  public void tell(String message) {
    heard.add(message);
    onHearing.accept(message);
  }

  @Override
  public void warn(String warning) {
    tell("Warning: " + warning);
  }

  @Override
  public void alarm(String message) {
    tell("Alarm: " + message);
  }

  @Override
  public boolean confirm(String prompt) {
    tell(prompt);
    return true;
  }
}
