package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.driver.Input;
import org.rodtong.makeup.internal.model.TongPrior;
import org.rodtong.makeup.internal.model.Variable;
import org.rodtong.testing.SteppedJob;
import org.rodtong.units.Torque;

class CouplingLessonTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void threeDumpedPullsTeachTheTongAndNothingOfRods(int pulls) {
    Set<Input> inputs = EnumSet.allOf(Input.class);
    SteppedJob job = new SteppedJob(SteppedJob.Draw.typical(), Strategy.DUMP_AHEAD, inputs, 1);
    Setup joint = job.setup();
    Setup bench =
        new Setup(
            joint.rig(),
            joint.rod(),
            joint.window(),
            joint.stopAt(),
            "rough",
            joint.curve(),
            joint.curveSpeed(),
            null,
            new Torque(2000));
    List<CouplingPull> made =
        Stream.generate(() -> new CouplingPull(job.pull(bench).recording())).limit(pulls).toList();

    StaticPoints run =
        new StaticPoints(
            made.stream().map(pull -> new StaticPoints.Taken(1, pull, joint.stopAt())).toList(),
            Strategy.DUMP_AHEAD);

    Optional<Memory> lesson = run.lesson("final", joint.curve());

    assertThat(lesson.isPresent()).isEqualTo(pulls == 3);
    lesson.ifPresent(
        memory -> {
          assertThat(memory.learned.deadSeconds()).isCloseTo(0.025, within(0.003));
          assertThat(memory.learned.prior().get(Variable.BEND))
              .isEqualTo(TongPrior.ofClass().get(Variable.BEND));
          assertThat(memory.learned.taper().joints()).isEmpty();
        });
  }
}
