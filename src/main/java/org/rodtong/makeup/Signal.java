package org.rodtong.makeup;

/** The controller's inputs. Stored recordings know each by its name. */
public enum Signal {
  PRESSURE("pressure", 100),
  ANGLE("angle", Math.toRadians(0.01)),
  COUPLING_TORQUE("test coupling", 0.01),
  OIL_TEMPERATURE("oil temperature", 0.1),
  LEVER("lever", 1),
  ESTOP("emergency-stop", 1),
  REVERSE("reverse", 1);

  private final String label;

  /** The SI value of one count: well under any sensor's noise, and coarse enough to store small. */
  final double step;

  Signal(String label, double step) {
    this.label = label;
    this.step = step;
  }

  /** Returns the name that messages use, such as "test coupling". */
  public String label() {
    return label;
  }
}
