package org.rodtong.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.rodtong.units.Dimension;
import org.rodtong.units.UnitSystem;

/** Typed quantities. The first byte chooses the dimension. */
final class QuantityFuzz implements FuzzTarget {
  private static final List<Dimension> DIMENSIONS =
      List.of(
          Dimension.TORQUE,
          Dimension.PRESSURE,
          Dimension.LENGTH,
          Dimension.TEMPERATURE,
          Dimension.FORCE,
          Dimension.STRESS,
          Dimension.SPEED,
          Dimension.TOUGHNESS);

  @Override
  public List<byte[]> seeds() {
    return Stream.of("0575ft-lb", "11.2e3 кПа", "225 ft", "3-4°F", "4.5kN", "5100ksi", "630rpm")
        .map(text -> text.getBytes(UTF_8))
        .toList();
  }

  @Override
  public void read(byte[] input) {
    if (input.length == 0) {
      return;
    }
    Dimension dimension = DIMENSIONS.get(input[0] & 7);
    String text = new String(input, 1, input.length - 1, UTF_8);
    double si = dimension.parseUnambiguous(text, UnitSystem.US);
    assertThat(si).isFinite();
    assertThat(dimension.parse(text, UnitSystem.SI) == si).isTrue();
  }
}
