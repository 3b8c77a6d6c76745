package org.rodtong.units;

/** A force, held in N. */
public record Force(double si) implements Quantity {
  public static Force ofKilonewtons(double kilonewtons) {
    return new Force(kilonewtons * 1e3);
  }

  public double kilonewtons() {
    return si / 1e3;
  }

  public Force times(double factor) {
    return new Force(si * factor);
  }

  @Override
  public Dimension dimension() {
    return Dimension.FORCE;
  }
}
