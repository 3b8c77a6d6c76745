package org.rodtong.job;

import static java.time.Instant.EPOCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.rodtong.makeup.CardWindow;
import org.rodtong.makeup.JointResult;
import org.rodtong.makeup.Verdict;
import org.rodtong.qa.JobSummary;
import org.rodtong.rod.Target;
import org.rodtong.testing.Pulls;
import org.rodtong.units.Length;

class JobTest {
  private static final Target SMALL = Pulls.target("3/4");
  private static final Target LARGE = Pulls.target("7/8");
  private static final CardWindow CARD =
      new CardWindow(Length.ofMillimetres(7), Length.ofMillimetres(9));
  private static final RodString STRING =
      new RodString(
          List.of(
              new Taper(SMALL, false, 50, Length.ofMetres(8), CARD),
              new Taper(LARGE, true, 10, Length.ofMetres(7.5), null)),
          Length.ofMetres(5));

  private final List<Event> events =
      new ArrayList<>(List.of(new Revision(EPOCH, Plan.NONE.with(STRING), "", "")));

  private Job job() {
    return new Job(new Job.Identity("id", "W-1", false, "head", List.of()), events);
  }

  private void enter(Event event) {
    job().admit(event);
    events.add(event);
  }

  private void pull(Target target, JointResult result) {
    events.add(new Pull(job().next().pull(), EPOCH, Pulls.arming("T-1", target, "c"), result));
  }

  private void run(int joints) {
    for (int joint = 0; joint < joints; joint++) {
      Target target = job().next().taper().target();
      pull(target, Pulls.accepted(target.torque().si()));
    }
  }

  private void check(int pull, double millimetres) {
    enter(new CardCheck(EPOCH, pull, Length.ofMillimetres(millimetres), CARD, ""));
  }

  private CardCheckDue due() {
    return job().cardCheckDue(job().next().taper().target().size()).orElse(null);
  }

  private List<Integer> pulls(Predicate<Joint> wanted) {
    return job().joints().stream().filter(wanted).map(joint -> joint.pull().number()).toList();
  }

  @Test
  void theFirstJointEndsUpDeepestAndEachIsFoundByItsDepth() {
    assertThat(STRING.depthOf(1)).contains(Length.ofMetres(480));
    assertThat(STRING.depthOf(51)).contains(Length.ofMetres(80));
    assertThat(STRING.depthOf(60)).contains(Length.ofMetres(12.5));
    assertThat(STRING.depthOf(61)).isEmpty();
    for (int position = 1; position <= 60; position++) {
      for (double offM : new double[] {-3.7, 0, 3.7}) {
        assertThat(STRING.nearest(new Length(STRING.depthOf(position).orElseThrow().si() + offM)))
            .contains(position);
      }
    }
    assertThat(STRING.nearest(Length.ofMetres(500))).isEmpty();
  }

  @Test
  void theTargetChangesAtTheTaperAndTheStringEndsAtItsLastRod() {
    run(49);
    assertThat(job().next().taper().target()).isEqualTo(SMALL);
    run(1);
    assertThat(job().next().taper().target()).isEqualTo(LARGE);
    run(9);
    assertThat(job().complete()).isFalse();
    run(1);
    assertThat(job().complete()).isTrue();
  }

  @Test
  void aRejectedJointKeepsItsPositionUntilItIsRemadeOrAccepted() {
    pull(SMALL, Pulls.rejected(300));
    pull(SMALL, JointResult.lost(Pulls.CROSSED));
    run(1);
    pull(SMALL, Pulls.rejected(600));
    assertThat(job().attemptsAt(1))
        .extracting(joint -> joint.place().attempt())
        .containsExactly(1, 2, 3);
    assertThat(job().next().position()).isEqualTo(2);

    assertThatThrownBy(() -> enter(new Acceptance(EPOCH, 1, "Driller", "Fine")))
        .hasMessageContaining("was remade");
    assertThatThrownBy(() -> enter(new Acceptance(EPOCH, 3, "Driller", "Fine")))
        .hasMessageContaining("already accepted");
    assertThatThrownBy(() -> new Acceptance(EPOCH, 4, " ", "Fine")).hasMessageContaining("name");
    assertThatThrownBy(() -> new Acceptance(EPOCH, 4, "Driller", ""))
        .hasMessageContaining("reason");
    enter(new Acceptance(EPOCH, 4, "Driller", "Fine"));
    assertThat(job().next().position()).isEqualTo(3);
    assertThat(pulls(Joint::inString)).containsExactly(3, 4);
    assertThat(job().joint(4).pull().result().verdict()).isEqualTo(Verdict.REJECTED);
  }

  @Test
  void aCorrectedPositionMovesEveryLaterJointAndShowsTheWrongSize() {
    pull(SMALL, Pulls.rejected(600));
    run(50);
    enter(new Move(EPOCH, 2, 2, "Driller", "Joint 1 went in"));
    assertThat(job().joint(51).place().depth()).isEqualTo(Length.ofMetres(80));
    assertThat(pulls(Joint::wrongSize)).containsExactly(51);
    assertThat(new JobSummary(job()).gaps()).containsExactly(1);
  }

  @Test
  void cardChecksFallDueAtTheStartAfterTheIntervalAndAtAnotherSize() {
    assertThat(due()).isEqualTo(CardCheckDue.START);
    run(1);
    assertThat(due()).isEqualTo(CardCheckDue.START);
    check(1, 8);
    run(36);
    assertThat(due()).as("296 m on").isNull();
    run(1);
    assertThat(due()).as("304 m on").isEqualTo(CardCheckDue.INTERVAL);
    run(1);
    check(39, 8);
    run(10);
    assertThat(due()).isNull();
    run(1);
    assertThat(due()).isEqualTo(CardCheckDue.SIZE_CHANGE);
    run(3);
    check(53, 8);
    assertThat(new JobSummary(job()).madeWithACheckDue()).containsExactly(51, 52);
  }

  @Test
  void aFailedCheckMarksTheJointsSinceTheLastGoodOneUntilTheyAreRemade() {
    run(6);
    check(2, 8);
    check(5, 6);
    assertThat(pulls(Joint::suspect)).containsExactly(3, 4, 5, 6);
    assertThat(due()).isEqualTo(CardCheckDue.LAST_FAILED);

    enter(new Move(EPOCH, 7, 4, "Driller", "Pulled back"));
    run(3);
    check(7, 8);
    assertThat(new JobSummary(job()).suspects()).containsExactly(3);
    assertThat(due()).isNull();
  }

  @Test
  void aPassOnABadJointProvesNothing() {
    pull(SMALL, Pulls.rejected(300));
    check(1, 8);
    assertThat(due()).isEqualTo(CardCheckDue.START);
  }

  @Test
  void theSuggestedTargetAimsAtTheMiddleOfTheCardButNeverPastTheMaximum() {
    pull(SMALL, Pulls.accepted(620));
    Pull pull = job().joint(1).pull();
    // The shoulder took 20 N·m, so 600 N·m gave 10 mm, and 480 N·m would give 8 mm.
    assertThat(
            new CardCheck(EPOCH, 1, Length.ofMillimetres(10), CARD, "")
                .suggestedTarget(pull)
                .orElseThrow()
                .si())
        .isCloseTo(500, within(1e-9));
    assertThat(new CardCheck(EPOCH, 1, Length.ofMillimetres(6), CARD, "").suggestedTarget(pull))
        .isEmpty();
    assertThat(new CardCheck(EPOCH, 1, new Length(0), CARD, "").suggestedTarget(pull)).isEmpty();
  }

  @Test
  void aFallingDisplacementRaisesAnAlarmThoughTheTorqueHolds() {
    Random random = new Random(1);
    for (int joint = 1; joint <= 45; joint++) {
      double displacementMm = 8 * (joint > 30 ? 0.94 : 1) + 0.1 * random.nextGaussian();
      pull(
          SMALL,
          Pulls.result(
              Verdict.ACCEPTED, List.of(), 650 + 2 * random.nextGaussian(), displacementMm));
    }
    pull(SMALL, Pulls.rejected(100));
    pull(LARGE, Pulls.accepted(950));
    assertThat(job().alarms())
        .singleElement()
        .satisfies(
            alarm -> {
              assertThat(alarm.pull()).isBetween(31, 36);
              assertThat(alarm.finding().code()).isEqualTo("displacement_drift");
            });
  }

  @Test
  void eachJointKeepsTheCrewOfItsShift() {
    run(1);
    enter(
        new Revision(
            EPOCH,
            new Plan(
                new Details("", "", "", "Night\u001b[2J", ""), STRING, Plan.NONE.cardInterval()),
            "",
            ""));
    run(1);
    assertThat(job().joints()).extracting(Joint::crew).containsExactly("", "Night [2J");
  }
}
