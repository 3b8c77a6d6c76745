package org.rodtong.makeup.internal.signal;

/**
 * What is known for certain about a pull. Times are seconds from its start, and infinite for what
 * has not happened.
 *
 * @param restNm the drive torque with no pressure, which is negative by the tong's drag
 * @param curveRadPerSecond the speed at which the tong was calibrated; 0 for a static curve
 * @param relieved whether a relief valve opens during the pull
 */
public record KnownConditions(
    double restNm,
    double targetNm,
    double curveRadPerSecond,
    boolean relieved,
    double slowSeconds,
    double dumpSeconds) {
  public static final double NEVER = Double.POSITIVE_INFINITY;
}
