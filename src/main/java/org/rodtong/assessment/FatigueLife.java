package org.rodtong.assessment;

import java.util.ArrayList;
import java.util.List;
import org.rodtong.units.Stress;

/**
 * The life of a rod under a repeated block of cycles, as damage lowers its endurance limit. Lives
 * are in blocks, and infinite if the block does no harm.
 *
 * @param minerBlocks the life by Miner's rule, were the limit never to fall
 * @param blocksToLargest until the limit has fallen to the block's largest amplitude
 * @param fall the limit on its way down
 */
public record FatigueLife(
    double blocks, double minerBlocks, double blocksToLargest, List<Stage> fall) {
  private static final int STEPS = 400;

  /** The endurance limit after a number of blocks. */
  public record Stage(double blocks, Stress enduranceLimit) {}

  public FatigueLife {
    fall = List.copyOf(fall);
  }

  /** Sums the life under a block of fully reversed amplitudes, in Pa. */
  public static FatigueLife of(FatigueCurve curve, Spectrum block) {
    return of(curve, block, STEPS);
  }

  /**
   * Each step of the limit costs a share of the life that is left at the control stress, and a
   * block does its damage on the curve of that step. So a constant amplitude at the control stress
   * lasts as long as the first curve says, as it must.
   */
  static FatigueLife of(FatigueCurve curve, Spectrum block, int steps) {
    List<Spectrum.Bin> bins = block.bins();
    if (bins.isEmpty()) {
      double forEver = Double.POSITIVE_INFINITY;
      return new FatigueLife(forEver, forEver, forEver, List.of());
    }
    double first = curve.enduranceLimit().si();
    List<Stage> fall = new ArrayList<>(List.of(new Stage(0, curve.enduranceLimit())));
    double blocks = 0;
    double toLargest = 0;
    for (int step = 0; step < steps; step++) {
      double from = first * (steps - step) / steps;
      double to = first * (steps - step - 1) / steps;
      double middle = (from + to) / 2;
      FatigueCurve worn = new FatigueCurve(middle, curve.shape());
      if (worn.logCycles(block.largest()) <= 0) {
        break;
      }
      double cost =
          (curve.controlCycles(from) - curve.controlCycles(to)) / curve.controlCycles(middle);
      double taken = cost / damage(worn, bins);
      blocks += taken;
      if (from > block.largest()) {
        toLargest += taken * Math.min(1, (from - block.largest()) / (from - to));
      }
      fall.add(new Stage(blocks, new Stress(to)));
    }
    double miner = 1 / damage(curve, bins);
    // Far above the control stress the steps would outlast the curve, which damage cannot do.
    double share = blocks > miner ? miner / blocks : 1;
    return new FatigueLife(
        share * blocks,
        miner,
        share * toLargest,
        fall.stream()
            .map(stage -> new Stage(share * stage.blocks(), stage.enduranceLimit()))
            .toList());
  }

  private static double damage(FatigueCurve curve, List<Spectrum.Bin> bins) {
    double damage = 0;
    for (Spectrum.Bin bin : bins) {
      damage += bin.count() * Math.exp(-curve.logCycles(bin.size()));
    }
    return damage;
  }
}
