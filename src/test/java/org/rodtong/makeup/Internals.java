package org.rodtong.makeup;

import java.util.List;
import org.rodtong.makeup.internal.codec.StoredPull;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.verdict.EndedPull;

/** Opens the public types to the tests of the internal packages. */
public final class Internals {
  private Internals() {}

  public static StoredPull of(Recording recording) {
    return recording.stored;
  }

  public static TongMemory of(Memory memory) {
    return memory.learned;
  }

  public static EndedPull of(FinishedPull finished) {
    return finished.ended;
  }

  public static Memory memory(TongMemory learned) {
    return new Memory(learned);
  }

  /** Returns a recording of other ticks, as if they had followed another's lead-in. */
  public static Recording recording(Setup setup, Recording like, List<Recording.Step> steps) {
    StoredPull old = like.stored;
    return new Recording(new StoredPull(setup, old.memory(), old.zeroPa(), old.leadIn(), steps));
  }
}
