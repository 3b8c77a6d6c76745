package org.rodtong.makeup.internal.codec;

import java.util.List;
import org.rodtong.makeup.Recording;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Tick;
import org.rodtong.makeup.internal.model.TongMemory;

/**
 * What a {@link Recording} holds.
 *
 * @param zeroPa the pressure at rest when the pull was armed
 * @param leadIn the ticks up to and with the one on which the pull was noticed
 */
public record StoredPull(
    Setup setup, TongMemory memory, double zeroPa, List<Tick> leadIn, List<Recording.Step> steps) {
  public long startMicros() {
    return leadIn.get(leadIn.size() - 1).micros();
  }
}
