package org.rodtong.console;

/** The screens, in the order of the header and of Ctrl+1 to Ctrl+6. */
enum Page {
  RIG,
  CALIBRATE,
  QA,
  TARGET,
  ASSESS,
  HARDWARE;

  Screen build(Desk desk) {
    return switch (this) {
      case RIG -> new RigScreen(desk);
      case CALIBRATE -> new CalibrateScreen(desk);
      case QA -> new QaScreen(desk);
      case TARGET -> new TargetScreen(desk);
      case ASSESS -> new AssessScreen(desk);
      case HARDWARE -> new HardwareScreen(desk);
    };
  }
}
