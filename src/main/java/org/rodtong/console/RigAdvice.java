package org.rodtong.console;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rodtong.job.CardCheckDue;
import org.rodtong.job.Joint;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.Verdict;
import org.rodtong.qa.JobSummary;
import org.rodtong.qa.Words;
import org.rodtong.station.Makeup;
import org.rodtong.station.Station;

/** What the Rig screen tells the crew, beyond the name of the state. */
record RigAdvice(Desk desk, TongSession session) {
  /** Returns the banner's words, or null for the usual ones. */
  Banner.@Nullable Advice of(RigProcedure.View view, Status status) {
    boolean resting = status == Status.SAFE || status == Status.PAUSED;
    if (session.procedure() instanceof CheckProcedure check) {
      return resting
          ? new Banner.Advice(
              desk.text("rig.check.trial"), desk.text("rig.check.after", check.trialTorque()))
          : null;
    }
    Joint last = view.last().orElse(null);
    if (last == null) {
      return null;
    }
    if (!last.inString() && (resting || status == Status.REJECTED)) {
      return remake(last);
    }
    if (view.job().complete()) {
      return new Banner.Advice(desk.text("rig.complete"), desk.text("rig.complete.hint"));
    }
    Makeup.Next next = view.next();
    if (next != null && view.beginsTaper() && !session.isWanted()) {
      return new Banner.Advice(
          desk.text("rig.taper", desk.said(next.target().size().label()), next.window().target()),
          desk.text("rig.taper.hint"));
    }
    return status == Status.ACCEPTED ? accepted(last) : null;
  }

  private Banner.Advice remake(Joint joint) {
    List<Finding> reasons = joint.pull().result().reasons();
    if (joint.pull().result().verdict() == Verdict.REJECTED) {
      return Banner.Advice.of(desk, reasons.get(0));
    }
    // The first reason of an aborted pull is its fault, which has been cleared by now.
    return reasons.size() > 1
        ? Banner.Advice.of(desk, reasons.get(1))
        : new Banner.Advice(
            desk.text(
                "rig.last", joint.place().position(), desk.name("job.verdict", Verdict.ABORTED)),
            desk.text("status.aborted"));
  }

  private Banner.Advice accepted(Joint joint) {
    return new Banner.Advice(
        desk.text(
            "rig.accepted",
            joint.place().position(),
            desk.show(joint.pull().result().finalTorque()),
            Words.signed(joint.pull().deviationPercent())),
        desk.text(session.isWanted() ? "status.accepted.hint" : "status.accepted.next"));
  }

  /** Returns the warnings, the most pressing first. Those of the layers below are in English. */
  Set<String> warnings(RigProcedure.View view, Status status) {
    Set<String> all = new LinkedHashSet<>();
    Station station = session.station();
    Makeup.Next next = view.next();
    if (station != null && station.equipment().strategy() == Strategy.RECORD_ONLY) {
      all.add(desk.text("rig.uncontrolled"));
    }
    if (next != null && next.relief() != null) {
      all.add(desk.text("rig.relief", next.relief()));
    }
    if (status == Status.REJECTED) {
      view.last()
          .ifPresent(
              last ->
                  last.pull().result().reasons().stream()
                      .skip(1)
                      .map(Finding::text)
                      .forEach(all::add));
    }
    all.addAll(session.warnings());
    if (next == null || session.procedure() instanceof CheckProcedure) {
      return all;
    }
    // The job, and not an earlier reminder, says whether a check is due now.
    Arrays.stream(CardCheckDue.values()).map(CardCheckDue::text).forEach(all::remove);
    next.warnings().forEach(all::remove);
    List<Integer> suspects = new JobSummary(view.job()).suspects();
    if (!suspects.isEmpty()) {
      all.add(desk.text("rig.suspects", Words.ranges(suspects)));
    }
    view.job().cardCheckDue(next.target().size()).map(CardCheckDue::text).ifPresent(all::add);
    all.addAll(next.warnings());
    return all;
  }
}
