package org.rodtong.makeup.internal.coupling;

import java.util.ArrayList;
import java.util.List;
import org.rodtong.makeup.internal.signal.Series;

/**
 * Cuts the climb of one pull into overlapping stretches, each long enough for ringing and ripple to
 * average out. A jaw that stands holds what it was left with, so those times are left out.
 */
final class CouplingClimb {
  /** A stretch spans about this share of the tong's rating: a wave or more of motor ripple. */
  static final double STRETCH_SHARE = 0.25;

  /** The climb begins this share of the rating above the run-in, past the first of the knee. */
  private static final double KNEE_SHARE = 0.02;

  /** A torque that stays within this share of the rating is only the coupling's noise. */
  private static final double STILL_SHARE = 0.002;

  /** A jaw that is still for longer stands. A shorter halt is part of the way a motor creeps. */
  private static final double STANDING_SECONDS = 0.12;

  /** So does one that is still while the pressure moves by this share, beyond its noise. */
  private static final double STANDING_SHARE = 0.07;

  private static final double PRESSURE_NOISE_MPA = 0.1;

  /** A slope and a bend cannot be read from fewer readings, or from a shorter time. */
  private static final int FEWEST_READINGS = 4;

  private static final double SHORTEST_SECONDS = 0.03;

  /** Means are summed in steps that are finer than any sensor's samples. */
  private static final double NODE_SECONDS = 0.0005;

  /** A signal's weighted mean over a stretch, and those of its first and second derivatives. */
  record Mean(double value, double rate, double bend) {}

  /** A stretch. Its speed is 0 on a rig with no encoder. */
  record Stretch(
      double seconds, double spanNm, double megapascals, Mean torque, double radPerSecond) {}

  private CouplingClimb() {}

  static List<Stretch> of(CouplingSignals pull) {
    double fromSeconds = pull.passingSeconds(pull.runInNm() + KNEE_SHARE * pull.ratedNm);
    Series torque = pull.torque.between(fromSeconds, pull.endSeconds());
    List<Stretch> all = new ArrayList<>();
    int end = torque.size() - 1;
    int last = end;
    while (last > 0) {
      double stillNm = torque.value(last) - STILL_SHARE * pull.ratedNm;
      int first = last;
      while (first > 0 && torque.value(first - 1) > stillNm) {
        first--;
      }
      if (stands(pull, torque.seconds(first), torque.seconds(last))) {
        all.addAll(cut(pull, torque, last, end));
        end = first;
      }
      last = first - 1;
    }
    all.addAll(cut(pull, torque, 0, end));
    return all;
  }

  private static boolean stands(CouplingSignals pull, double fromSeconds, double toSeconds) {
    Series mpa = pull.pressure.between(fromSeconds, Math.nextUp(toSeconds));
    return toSeconds - fromSeconds > STANDING_SECONDS
        || mpa.max() + mpa.times(-1).max() > STANDING_SHARE * mpa.max() + PRESSURE_NOISE_MPA;
  }

  /** Cuts readings between which the jaw turned into stretches that overlap by half. */
  private static List<Stretch> cut(CouplingSignals pull, Series torque, int first, int last) {
    if (last - first + 1 < FEWEST_READINGS
        || torque.seconds(last) - torque.seconds(first) < SHORTEST_SECONDS
        || torque.value(last) - torque.value(first) < STILL_SHARE * pull.ratedNm) {
      return List.of();
    }
    double spanNm = torque.value(last) - torque.value(first);
    int halves = (int) Math.max(2, Math.round(2 * spanNm / (STRETCH_SHARE * pull.ratedNm)));
    double[] times = new double[halves + 1];
    int at = first;
    for (int i = 0; i < halves; i++) {
      while (at < last && torque.value(at) < torque.value(first) + spanNm * i / halves) {
        at++;
      }
      times[i] = torque.seconds(at);
    }
    times[halves] = torque.seconds(last);
    List<Stretch> stretches = new ArrayList<>();
    for (int i = 0; i + 2 <= halves; i++) {
      double from = times[i];
      double seconds = times[i + 2] - from;
      if (seconds >= SHORTEST_SECONDS) {
        stretches.add(
            new Stretch(
                seconds,
                2 * spanNm / halves,
                mean(pull.pressure, from, seconds).value,
                mean(pull.torque, from, seconds),
                pull.angle.isEmpty() ? 0 : mean(pull.angle, from, seconds).rate));
      }
    }
    return stretches;
  }

  /** Weighs by a raised cosine. It is the weight that is differentiated, and not the noise. */
  private static Mean mean(Series signal, double fromSeconds, double seconds) {
    int nodes = (int) (seconds / NODE_SECONDS);
    double turning = 2 * Math.PI / seconds;
    double value = 0;
    double rate = 0;
    double bend = 0;
    for (int node = 0; node < nodes; node++) {
      double since = seconds * (node + 0.5) / nodes;
      double sample = signal.at(fromSeconds + since) / nodes;
      double cosine = StrictMath.cos(turning * since);
      value += sample * (1 - cosine);
      rate -= sample * turning * StrictMath.sin(turning * since);
      bend += sample * turning * turning * cosine;
    }
    return new Mean(value, rate, bend);
  }
}
