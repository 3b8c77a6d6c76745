package org.rodtong.station;

import java.util.List;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.FinishedPull;

/** What the control loop reports to the rest of the program, in the order in which it happened. */
sealed interface Happening {
  /** Asked to arm, and kept waiting by the lever or the pressure. */
  record KeptWaiting() implements Happening {}

  record Armed(List<Finding> warnings) implements Happening {}

  /** The permission was taken back before the pull began. */
  record Disarmed() implements Happening {}

  record Started() implements Happening {}

  /** The tong is under pressure though run is off. */
  record Alarm() implements Happening {}

  record Finished(FinishedPull pull) implements Happening {}

  /** A fault has latched. If it cut a pull short, that pull is reported first. */
  record Faulted(Finding fault) implements Happening {}
}
