package org.rodtong.simulator;

import java.util.random.RandomGenerator;

/**
 * Ways of going from 0 to 1. Levers and the knee of a joint take any of them, so that no controller
 * can be tuned to one shape.
 */
public enum Easing {
  LINEAR,
  SMOOTH,
  EXPONENTIAL;

  static Easing draw(RandomGenerator random) {
    return values()[random.nextInt(values().length)];
  }

  /** Returns the value at {@code x}: 0 up to 0, and 1, or nearly so, from 1. */
  double at(double x) {
    double within = Math.max(0, Math.min(1, x));
    return switch (this) {
      case LINEAR -> within;
      case SMOOTH -> within * within * (3 - 2 * within);
      case EXPONENTIAL -> x > 8 ? 1 : 1 - Math.exp(-2.5 * Math.max(0, x));
    };
  }

  /** Returns the integral of {@link #at} from 0 to {@code x}. */
  double area(double x) {
    if (x <= 0) {
      return 0;
    }
    return switch (this) {
      case LINEAR -> x < 1 ? x * x / 2 : x - 0.5;
      case SMOOTH -> x < 1 ? x * x * x * (1 - x / 2) : x - 0.5;
      case EXPONENTIAL -> x - at(x) / 2.5;
    };
  }
}
