package org.rodtong.units;

/** An angle, held in rad. */
public record Angle(double si) implements Quantity {
  public static Angle ofDegrees(double degrees) {
    return new Angle(Math.toRadians(degrees));
  }

  public double degrees() {
    return Math.toDegrees(si);
  }

  @Override
  public Dimension dimension() {
    return Dimension.ANGLE;
  }
}
