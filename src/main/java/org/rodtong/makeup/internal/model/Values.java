package org.rodtong.makeup.internal.model;

import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * A value for every {@link Parameter}. Logarithms go through {@link FastMath}, which gives the same
 * bits on every machine, so that a joint replays exactly anywhere.
 */
public final class Values {
  public static final Values ZERO = new Values(new double[Parameter.values().length]);

  private final double[] values;

  private Values(double[] values) {
    this.values = values;
  }

  public double get(Parameter parameter) {
    return values[parameter.ordinal()];
  }

  public double[] get(List<Parameter> parameters) {
    return parameters.stream().mapToDouble(this::get).toArray();
  }

  /** Returns the SI value of a parameter that is held as a logarithm. */
  public double exp(Parameter parameter) {
    return FastMath.exp(get(parameter));
  }

  public Values with(Parameter parameter, double value) {
    return with(List.of(parameter), new double[] {value});
  }

  public Values with(List<Parameter> parameters, double[] replacements) {
    double[] copy = values.clone();
    for (int i = 0; i < replacements.length; i++) {
      copy[parameters.get(i).ordinal()] = replacements[i];
    }
    return new Values(copy);
  }

  public Values withLog(Parameter parameter, double si) {
    return with(parameter, FastMath.log(si));
  }
}
