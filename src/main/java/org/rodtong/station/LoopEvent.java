package org.rodtong.station;

import java.util.List;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.FinishedPull;

/** What the control loop reports to the rest of the program, in the order in which it happened. */
sealed interface LoopEvent {
  /** Asked to arm, and kept waiting by the lever or the pressure. */
  record KeptWaiting() implements LoopEvent {}

  record Armed(List<Finding> warnings) implements LoopEvent {}

  /** The permission was taken back before the pull began. */
  record Disarmed() implements LoopEvent {}

  record Started() implements LoopEvent {}

  /** The tong is under pressure though run is off. */
  record Alarm() implements LoopEvent {}

  record Finished(FinishedPull pull) implements LoopEvent {}

  /** A fault has latched. If it cut a pull short, that pull is reported first. */
  record Faulted(Finding fault) implements LoopEvent {}
}
