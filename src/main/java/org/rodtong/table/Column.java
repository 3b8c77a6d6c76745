package org.rodtong.table;

import org.dhatim.fastexcel.reader.CellAddress;
import org.jspecify.annotations.Nullable;
import org.rodtong.units.Unit;

/**
 * Where a field was found.
 *
 * @param index from zero
 * @param unit from the header, a row of units or the user, if any of them gave one
 */
public record Column(Field field, int index, String header, @Nullable Unit unit) {
  /** Returns the column as a spreadsheet user knows it: "B (Torque, N·m)". */
  public String label() {
    String letters = CellAddress.convertNumToColString(index);
    return header.isEmpty() ? letters : "%s (%s)".formatted(letters, Cells.shown(header));
  }
}
