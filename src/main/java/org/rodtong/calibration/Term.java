package org.rodtong.calibration;

/** The terms of y = a + b·x + c·x² + d·x·Δt, in the order of every list of coefficients. */
enum Term {
  CONSTANT,
  LINEAR,
  QUADRATIC,
  /** Oil temperature changes the motor's efficiency, so it scales the slope. */
  TEMPERATURE;

  static final int COUNT = values().length;

  /** Returns what each term's coefficient is multiplied by. */
  static double[] valuesAt(double x, double warmer) {
    return new double[] {1, x, x * x, x * warmer};
  }

  /** Returns the derivatives of {@link #valuesAt} by x. */
  static double[] slopesAt(double x, double warmer) {
    return new double[] {0, 1, 2 * x, warmer};
  }

  int index() {
    return switch (this) {
      case CONSTANT -> 0;
      case LINEAR -> 1;
      case QUADRATIC -> 2;
      case TEMPERATURE -> 3;
    };
  }
}
