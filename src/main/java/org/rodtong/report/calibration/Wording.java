package org.rodtong.report.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.Budget;
import org.rodtong.calibration.Calibration;
import org.rodtong.calibration.Conditions;
import org.rodtong.calibration.Fit;
import org.rodtong.calibration.FittedPoint;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.calibration.Verification;
import org.rodtong.units.Dimension;
import org.rodtong.units.Torque;
import org.rodtong.units.UnitSystem;

/** A calibration's figures as text, the same on the screen and on the certificate. */
public record Wording(Calibration calibration, UnitSystem units) {
  static final String NOT_STATED = "not stated";

  /** Returns a signed share as "+1.25 %". */
  public static String change(double share) {
    return String.format(Locale.ROOT, "%+.2f %%", Math.round(1e4 * share) / 100.0);
  }

  /** Returns "±3.00 %". */
  public static String tolerance(Verification check) {
    return change(check.tolerance()).replace('+', '±');
  }

  /** Returns a small torque, such as a residual, with one more decimal than usual and no symbol. */
  public static String fine(Torque torque, UnitSystem units) {
    return String.format(Locale.ROOT, "%,.1f", Math.round(10 * torque.in(units)) / 10.0);
  }

  /** Returns what is special about a point, or an empty text. */
  public static String remark(FittedPoint fitted) {
    if (!fitted.point().used()) {
      return "excluded: " + fitted.point().exclusion();
    }
    return fitted.outlier() ? "outlier, kept" : "";
  }

  /** Returns the labelled results of the fit. */
  public Map<String, String> results() {
    Fit fit = calibration.fit();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "Curve",
        "%s   (T in %s, p in %s)".formatted(fit.equation(units), torqueSymbol(), pressureSymbol()));
    facts.put(
        "Range",
        "%s, at %s to %s"
            .formatted(torques(), fit.lowest().number(units), fit.highest().format(units)));
    facts.put(
        "Model",
        fit.model().id()
            + (fit.tests().isEmpty() ? ", as asked" : ": " + String.join(", ", fit.tests())));
    facts.put(
        "Points",
        "%d at %d steps, %s weights"
            .formatted(
                fit.usedPoints(), fit.steps(), fit.weights().name().toLowerCase(Locale.ROOT)));
    facts.put("Residuals", "standard deviation " + withSymbol(fit.residualDeviation()));
    facts.put(
        "Repeatability",
        fit.repeatability() == null
            ? "no repeats were taken"
            : "standard deviation " + withSymbol(fit.repeatability()));
    facts.put(
        "Hysteresis",
        fit.hysteresis() == null
            ? "no step was taken both rising and falling"
            : withSymbol(fit.hysteresis()) + " at the worst step");
    Conditions.Correction correction = calibration.conditions().correction();
    if (correction != null) {
      facts.put(
          "Correction",
          String.format(
              Locale.ROOT,
              "%s added for drag, and for a coupling signal %.1f ms %s the pressure's",
              withSymbol(correction.added()),
              Math.abs(1e3 * correction.skewSeconds()),
              correction.skewSeconds() < 0 ? "ahead of" : "behind"));
      facts.put(
          "Zeros",
          "coupling %s, subtracted; pressure %s, left in"
              .formatted(
                  withSymbol(correction.couplingZero()), correction.pressureZero().format(units)));
    }
    return facts;
  }

  public String torques() {
    TorqueCurve curve = calibration.curveAt(null);
    return curve.lowestTorque().number(units) + " to " + curve.highestTorque().format(units);
  }

  /** Returns how the tong moved, with the torque that inertia adds if that was measured. */
  public String motion() {
    Conditions conditions = calibration.conditions();
    String still = conditions.correction() == null ? "static (stalled or creeping)" : "made static";
    String motion =
        conditions.speed() == null ? still : "in motion at " + conditions.speed().format(units);
    Conditions.Inertia inertia = conditions.inertia();
    return inertia == null
        ? motion
        : "%s; inertia adds %s from %s"
            .formatted(
                motion,
                inertia.extraTorque().format(units),
                inertia.speed() == null ? "working speed" : inertia.speed().format(units));
  }

  public String validity() {
    return String.format(
        Locale.ROOT,
        "until %s, or for %,d joints",
        calibration.validUntil(),
        calibration.validity().joints());
  }

  /** Returns the budget as a table whose first row is its header, with a column for each torque. */
  public List<String[]> budget() {
    List<Budget> budgets = calibration.budgets();
    String in = ", " + torqueSymbol();
    List<String[]> rows = new ArrayList<>();
    rows.add(row("Torque" + in, budgets, budget -> budget.torque().number(units)));
    rows.add(
        row("Pressure, " + pressureSymbol(), budgets, budget -> budget.pressure().number(units)));
    for (Budget.Source source : Budget.Source.values()) {
      boolean idle =
          source == Budget.Source.CORRECTION && calibration.conditions().correction() == null;
      if (source != Budget.Source.TEMPERATURE && !idle) {
        rows.add(
            row(
                "u, " + source.title().toLowerCase(Locale.ROOT) + in,
                budgets,
                budget -> part(budget, source)));
      }
    }
    rows.add(
        row(
            "U of the curve (k = 2)" + in,
            budgets,
            budget -> fine(budget.expandedOfCurve(), units)));
    rows.add(row("U of one joint (k = 2)" + in, budgets, budget -> fine(budget.expanded(), units)));
    rows.add(
        row(
            "U of one joint, %",
            budgets,
            budget ->
                String.format(
                    Locale.ROOT,
                    "%.2f",
                    100 * budget.expanded().si() / Math.abs(budget.torque().si()))));
    return rows;
  }

  static String stated(@Nullable Object value) {
    return Objects.toString(value, NOT_STATED);
  }

  String torqueSymbol() {
    return Dimension.TORQUE.shownIn(units).symbol();
  }

  String pressureSymbol() {
    return Dimension.PRESSURE.shownIn(units).symbol();
  }

  private String part(Budget budget, Budget.Source source) {
    Torque standard = budget.standard().get(source);
    return standard == null ? "–" : fine(standard, units);
  }

  private String withSymbol(Torque torque) {
    return fine(torque, units) + " " + torqueSymbol();
  }

  private static String[] row(String title, List<Budget> budgets, Function<Budget, String> cell) {
    return Stream.concat(Stream.of(title), budgets.stream().map(cell)).toArray(String[]::new);
  }
}
