package org.rodtong.cli;

import org.rodtong.station.Crew;

/** The crew, reached through standard error and standard input. */
record TerminalCrew(Terminal terminal) implements Crew {
  @Override
  public void tell(String message) {
    terminal.tell(message);
  }

  @Override
  public void warn(String warning) {
    terminal.warn(warning);
  }

  @Override
  public void alarm(String message) {
    terminal.alarm(message);
  }

  @Override
  public boolean confirm(String prompt) {
    // An Enter that was pressed during the last pull must not arm the next.
    terminal.discardTypedAhead();
    terminal.tell(prompt);
    return terminal.readLine().filter(line -> !line.strip().matches("(?i)q(uit)?|no?")).isPresent();
  }
}
