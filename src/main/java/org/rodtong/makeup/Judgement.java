package org.rodtong.makeup;

import org.jspecify.annotations.Nullable;
import org.rodtong.units.Torque;

/**
 * What came of a pull.
 *
 * @param memory for the next pull; a bad joint leaves what was learned as it was
 * @param uncertainty the expanded uncertainty (k = 2) of the final torque, from this pull's
 *     readings and this rig's history. The calibration's own comes on top. Null if the pull gave
 *     none
 */
public record Judgement(JointResult result, Memory memory, @Nullable Torque uncertainty) {
  public Judgement(JointResult result, Memory memory) {
    this(result, memory, null);
  }
}
