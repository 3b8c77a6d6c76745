package org.rodtong.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rodtong.job.RodString;
import org.rodtong.job.Taper;
import org.rodtong.qa.Order;
import org.rodtong.qa.Tally;
import org.rodtong.rod.Catalogue;
import org.rodtong.rod.Friction;
import org.rodtong.table.TableHints;
import org.rodtong.units.Length;
import org.rodtong.units.UnitSystem;

/** A tally, as far as its string's targets and depths. */
record TallyFuzz(Path folder) implements FuzzTarget {
  private static final Tally TALLY = new Tally(Catalogue.standard(), Friction.USUAL, UnitSystem.SI);

  @Override
  public List<byte[]> seeds() {
    return Stream.of(
            "Size,Grade,Condition,Count,Length (ft)\n"
                + "3/4,D,new,120,25\n"
                + "7/8,D,rerun,80,25\n"
                + "Total,,,200,\n",
            "Діаметр;Марка;Кількість;Довжина, м\n19;D;12;7,62\n22;K;8;8\n",
            "size\tyield\ttorque\tqty\tlength\tcard min\tcard max\n"
                + "1-1/8\t700MPa\t900Nm\t5\t30ft\t7mm\t9mm\n")
        .map(text -> text.getBytes(UTF_8))
        .toList();
  }

  @Override
  public void read(byte[] input) throws IOException {
    Path file = Files.write(folder.resolve("tally"), input);
    List<Taper> tapers = Order.asRun(TALLY.read(file, TableHints.NONE, false, null), null);
    RodString string = new RodString(tapers, new Length(0));
    assertThat(string.rods()).isBetween(1, RodString.MOST_RODS);
    assertThat(string.depthOf(1).orElseThrow().si()).isFinite().isPositive();
    for (Taper taper : tapers) {
      assertThat(taper.target().torque().si()).isFinite().isPositive();
    }
  }
}
