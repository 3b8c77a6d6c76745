package org.rodtong.units;

/** An area, held in m². */
public record Area(double si) implements Quantity {
  @Override
  public Dimension dimension() {
    return Dimension.AREA;
  }
}
