package org.rodtong.report.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rodtong.calibration.Accuracy;
import org.rodtong.calibration.Instrument;
import org.rodtong.units.Unit;
import org.rodtong.units.UnitSystem;

/** An instrument's details as text, the same on the screen and on the certificate. */
public record InstrumentWording(Instrument instrument, UnitSystem units) {
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Model", Wording.stated(instrument.model()));
    facts.put("Serial number", Wording.stated(instrument.serial()));
    facts.put(
        "Capacity",
        instrument.capacitySi() == null
            ? Wording.NOT_STATED
            : unit().format(instrument.capacitySi()));
    facts.put(
        "Resolution",
        instrument.resolutionSi() == null
            ? Wording.NOT_STATED
            : figure(unit().fromSi(instrument.resolutionSi()), unit().symbol()));
    facts.put("U (k = 2)", uncertainty());
    facts.put("Certificate", Wording.stated(instrument.certificate()));
    facts.put("Due", Wording.stated(instrument.due()));
    return facts;
  }

  /** Returns "0.5 % of reading and 2 N·m". */
  public String uncertainty() {
    Accuracy accuracy = instrument.accuracy();
    if (accuracy == null) {
      return Wording.NOT_STATED;
    }
    String share = figure(100 * accuracy.ofReading(), "% of reading");
    String fixed = figure(unit().fromSi(accuracy.fixedSi()), unit().symbol());
    if (accuracy.fixedSi() == 0) {
      return share;
    }
    return accuracy.ofReading() == 0 ? fixed : share + " and " + fixed;
  }

  private Unit unit() {
    return instrument.kind().dimension().shownIn(units);
  }

  private static String figure(double value, String symbol) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString()
        + " "
        + symbol;
  }
}
