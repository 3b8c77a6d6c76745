package org.rodtong.makeup.internal.control;

import org.rodtong.makeup.Setup;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.signal.KnownConditions;

/** Dumps ahead of the target, at full speed. */
record DumpAhead() implements StopPolicy {
  @Override
  public Plan ready(Setup setup, TongMemory memory) {
    return Plan.of(KnownConditions.FULL_FLOW);
  }

  @Override
  public Plan after(Plan plan, Progress pull, double nowSeconds) {
    return plan.timed(pull, nowSeconds);
  }
}
