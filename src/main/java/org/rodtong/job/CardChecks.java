package org.rodtong.job;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rodtong.rod.RodSize;

/** What a job's card checks say about its joints. Of several checks of a joint, the last counts. */
final class CardChecks {
  private final NavigableMap<Integer, CardCheck> byPull = new TreeMap<>();

  CardChecks(List<CardCheck> checks) {
    checks.forEach(check -> byPull.put(check.pull(), check));
  }

  @Nullable CardCheck of(int pull) {
    return byPull.get(pull);
  }

  /**
   * Returns the numbers of the pulls in doubt: from the last good check up to a failed one, and on
   * from there for as long as the crew kept the setting that failed and no check passed.
   */
  BitSet suspects(List<Pull> pulls) {
    BitSet suspects = new BitSet();
    int lastGood = 0;
    Arming failed = null;
    for (Pull pull : pulls) {
      CardCheck check = byPull.get(pull.number());
      if (check != null && check.passed()) {
        lastGood = pull.number();
        failed = null;
      } else if (check != null) {
        suspects.set(lastGood + 1, pull.number() + 1);
        failed = pull.arming();
      } else if (failed != null && failed.sameSetting(pull.arming())) {
        suspects.set(pull.number());
      }
    }
    return suspects;
  }

  Optional<CardCheckDue> due(Job job, RodSize size) {
    if (byPull.isEmpty()) {
      return Optional.of(CardCheckDue.START);
    }
    CardCheck last = byPull.lastEntry().getValue();
    if (!last.passed()) {
      return Optional.of(CardCheckDue.LAST_FAILED);
    }
    boolean sizeChanged =
        job.joints().stream()
            .skip(last.pull() - 1L)
            .anyMatch(joint -> !joint.pull().arming().target().size().name().equals(size.name()));
    if (sizeChanged) {
      return Optional.of(CardCheckDue.SIZE_CHANGE);
    }
    int checkedAt = job.joint(last.pull()).place().position();
    double runM = job.plan().string().between(checkedAt, job.next().position()).si();
    // A millimetre of slack, or 1,000 ft of 25 ft rods could round to just short of 1,000 ft.
    return runM + 1e-3 >= job.plan().cardInterval().si()
        ? Optional.of(CardCheckDue.INTERVAL)
        : Optional.empty();
  }
}
