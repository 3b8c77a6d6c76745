package org.rodtong.units;

/** A fracture toughness, held in Pa·√m. */
public record Toughness(double si) implements Quantity {
  @Override
  public Dimension dimension() {
    return Dimension.TOUGHNESS;
  }
}
