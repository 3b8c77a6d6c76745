package org.rodtong.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.JointResult;
import org.rodtong.statistics.Drift;
import org.rodtong.units.Quantity;

/**
 * Watches each unbroken run of pulls on one setting for drift. The controller holds the derived
 * torque on target, so a tong that has lost efficiency shows only in the displacement.
 */
final class Alarms {
  private static final double SMALLEST_TORQUE_SIGMA = 0.005;
  private static final double SMALLEST_DISPLACEMENT_SIGMA = 0.02;

  private Alarms() {}

  static List<Alarm> in(List<Pull> pulls) {
    List<Alarm> alarms = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= pulls.size(); end++) {
      if (end == pulls.size() || !pulls.get(end).arming().sameSetting(pulls.get(start).arming())) {
        List<Pull> run = pulls.subList(start, end);
        alarms.addAll(
            watch(
                run,
                "torque",
                JointResult::finalTorque,
                SMALLEST_TORQUE_SIGMA,
                "Check the oil's temperature, the tong's speed and the dump valve."));
        alarms.addAll(
            watch(
                run,
                "displacement",
                JointResult::displacement,
                SMALLEST_DISPLACEMENT_SIGMA,
                "Make a card check, and look at the lubricant and the tong's dies."));
        start = end;
      }
    }
    alarms.sort(Comparator.comparingInt(Alarm::pull));
    return alarms;
  }

  private static List<Alarm> watch(
      List<Pull> run,
      String name,
      Function<JointResult, @Nullable Quantity> figure,
      double smallestSigma,
      String action) {
    List<Integer> numbers = new ArrayList<>();
    double[] values = new double[run.size()];
    for (Pull pull : run) {
      Quantity value = figure.apply(pull.result());
      if (value != null && pull.showsTheProcess()) {
        values[numbers.size()] = value.si();
        numbers.add(pull.number());
      }
    }
    if (numbers.size() <= Drift.BASELINE) {
      return List.of();
    }
    double usual = StatUtils.mean(values, 0, Drift.BASELINE);
    return Drift.signals(Arrays.copyOf(values, numbers.size()), smallestSigma * usual).stream()
        .map(signal -> new Alarm(numbers.get(signal.index()), worded(signal, name, usual, action)))
        .toList();
  }

  private static Finding worded(Drift.Signal signal, String name, double usual, String action) {
    boolean drift = signal.chart() == Drift.Chart.EWMA;
    return new Finding(
        name + (drift ? "_drift" : "_outlier"),
        String.format(
            Locale.ROOT,
            "%s %.1f %% %s the mean of the first %d joints on this setting.",
            drift ? "The " + name + " has drifted" : "This joint's " + name + " is",
            100 * Math.abs(signal.shift() / usual),
            signal.shift() > 0 ? "above" : "below",
            Drift.BASELINE),
        action);
  }
}
