package org.rodtong.makeup.internal.codec;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.internal.model.Normal;
import org.rodtong.makeup.internal.model.Taper;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.TongPrior;
import org.rodtong.makeup.internal.model.Trait;
import org.rodtong.makeup.internal.model.Variable;

/**
 * Version 1 of a tong's memory, which knows a figure by its place. Traces hold it too, and they are
 * hashed and cannot be migrated, so its lists may not change.
 */
final class FirstMemoryFormat {
  /**
   * The means come in this order, each followed by its row of the covariance up to the diagonal.
   */
  private enum Mean {
    LOG_OIL_STIFFNESS,
    LOG_SPEED,
    LOG_INERTIA,
    LOG_VISCOUS,
    LEAK,
    LOG_SENSOR_LAG,
    RUN_IN,
    LOG_TURN,
    LOG_KNEE,
    BEND,
    DUMP_DELAY,
    LOG_DUMP_STROKE,
    LOG_DUMP_RATE,
    DUMP_LAW,
    SLOW_DELAY,
    SLOW_FLOW,
    LOG_SLOW_STROKE,
    LOG_SLOW_LAG,
    ANGLE_SKEW,
    LOG_LEVER_RAMP,
    LOG_LEVER_LAG,
    LOG_RELIEF_RATE,
    START_DRAG,
    SLACK,
    LOG_SLACK_TURN
  }

  /** They belong to another model of the tong, so each is good only to about this share. */
  private static final double DOUBT = 0.15;

  /** Enough of a taper's joints to stand for its usual turn, and soon be outnumbered. */
  private static final int STANDING_JOINTS = 3;

  private FirstMemoryFormat() {}

  static TongMemory read(DataInputStream in) throws IOException {
    Strategy strategy = Strategy.valueOf(in.readUTF());
    String calibration = in.readUTF();
    double[] means = new double[Mean.values().length];
    for (int row = 0; row < means.length; row++) {
      means[row] = in.readDouble();
      in.skipNBytes((long) Double.BYTES * (row + 1));
    }
    ToDoubleFunction<Mean> mean = which -> means[which.ordinal()];
    int joints = in.readInt();
    Map<Trait, Normal> traits = new EnumMap<>(Trait.class);
    put(traits, Trait.NOISE, in.readDouble());
    in.skipNBytes(Double.BYTES); // The start-up surge.
    put(traits, Trait.ZERO, in.readDouble());
    put(traits, Trait.FIRST_FALL_DELAY, in.readDouble() + TongMemory.FALL_LAG_SECONDS);
    put(traits, Trait.RELIEF_OVERRIDE, in.readDouble());
    put(traits, Trait.COAST, in.readDouble());
    in.skipNBytes(Integer.BYTES); // How many joints in a row that model did not explain.
    double delaySeconds = mean.applyAsDouble(Mean.DUMP_DELAY) + TongMemory.FALL_LAG_SECONDS;
    if (joints > 0) {
      put(traits, Trait.FALL_DELAY, delaySeconds);
      put(traits, Trait.FULL_FLOW, FastMath.exp(mean.applyAsDouble(Mean.LOG_SPEED)));
    }
    return new TongMemory(
        strategy, calibration, prior(mean, joints), joints, traits, taper(in, mean));
  }

  private static TongPrior prior(ToDoubleFunction<Mean> mean, int joints) {
    double doubt = joints == 0 ? 2 * DOUBT : DOUBT;
    return TongPrior.ofClass()
        .with(
            Variable.OIL_STIFFNESS, FastMath.exp(mean.applyAsDouble(Mean.LOG_OIL_STIFFNESS)), doubt)
        .with(Variable.INERTIA, FastMath.exp(mean.applyAsDouble(Mean.LOG_INERTIA)), doubt)
        .with(Variable.VISCOUS, FastMath.exp(mean.applyAsDouble(Mean.LOG_VISCOUS)), doubt)
        .with(Variable.SLOW_SHARE, mean.applyAsDouble(Mean.SLOW_FLOW), doubt)
        .with(Variable.SLOW_DELAY, mean.applyAsDouble(Mean.SLOW_DELAY), doubt);
  }

  private static Taper taper(DataInputStream in, ToDoubleFunction<Mean> mean) throws IOException {
    String name = in.readUTF();
    int joints = Math.max(0, Math.min(STANDING_JOINTS, in.readInt()));
    double turnRad = FastMath.exp(in.readDouble());
    in.skipNBytes(Double.BYTES); // The scatter of that turn.
    Taper.Joint usual = Taper.Joint.of(turnRad, mean.applyAsDouble(Mean.RUN_IN));
    return new Taper(name, Collections.nCopies(joints, usual), in.readInt());
  }

  private static void put(Map<Trait, Normal> traits, Trait trait, double value) {
    if (!Double.isNaN(value)) {
      traits.put(trait, Normal.of(value, DOUBT * value));
    }
  }
}
