package org.rodtong.assessment;

import org.rodtong.units.Unit;
import org.rodtong.units.UnitSystem;
import org.rodtong.worksheet.InputException;
import org.rodtong.worksheet.Measure;
import org.rodtong.worksheet.Value;

/** The ranges outside which an input is a slip of the unit rather than a machine part. */
public final class Require {
  private Require() {}

  /** The bounds are in the SI unit that the measure shows, such as mm or MPa. */
  public static void within(String input, Value.Figure value, double lowest, double highest) {
    Measure measure = value.measure();
    Unit unit = measure.unit(UnitSystem.SI);
    if (!(value.si() >= unit.toSi(lowest) && value.si() <= unit.toSi(highest))) {
      throw new InputException(
          input, "range", value, measure.of(unit.toSi(lowest)), measure.of(unit.toSi(highest)));
    }
  }
}
