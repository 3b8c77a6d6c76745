package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.makeup.internal.codec.MemoryCodec;
import org.rodtong.makeup.internal.codec.RecordingCodec;
import org.rodtong.makeup.internal.codec.StoredPull;
import org.rodtong.makeup.internal.finding.Reason;
import org.rodtong.makeup.internal.model.Normal;
import org.rodtong.makeup.internal.model.Taper;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.TongPrior;
import org.rodtong.makeup.internal.model.Trait;
import org.rodtong.makeup.internal.model.Variable;
import org.rodtong.problem.BadInputException;
import org.rodtong.units.Length;
import org.rodtong.units.Pressure;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;

/** Everything that is stored comes back. */
class CodecTest {
  private final Script script = new Script();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRecordingComesBackWhole(boolean withEveryOption) {
    script.frozenAfter = null;
    if (withEveryOption) {
      script.fitted.addAll(List.of(Signal.values()));
      script.valveDelay = Duration.ZERO;
      script.frozenAfter = Duration.ofMillis(40);
      script.card = new CardWindow(new Length(0.007), new Length(0.009));
      script.curveOil = new Temperature(41);
      script.couplingLimit = new Torque(1900);
      script.slowEarly = true;
    }
    List<Reading> readings =
        List.of(
            new Reading(Signal.PRESSURE, 990, -64, true),
            new Reading(Signal.ESTOP, 1000, Long.MAX_VALUE / 2, false),
            new Reading(Signal.REVERSE, 1000, 1, true));
    List<Recording.Step> steps =
        List.of(
            new Recording.Step(
                new Tick(1000, readings, Command.DISARM, null),
                new Outputs(true, false, new Pressure(2e6), false)),
            new Recording.Step(
                new Tick(2000, List.of(), Command.STOP, Reason.VALVE_STUCK.with()),
                new Outputs(false, true, null, true)));
    List<Tick> leadIn = List.of(new Tick(-5, readings, Command.NONE, null));
    TongMemory memory = script.remembering(2, 0.1).memory;

    StoredPull back =
        RecordingCodec.decode(
            RecordingCodec.encode(new StoredPull(script.setup(), memory, 123, leadIn, steps)));

    assertThat(back.setup()).isEqualTo(script.setup());
    assertThat(back.leadIn()).isEqualTo(leadIn);
    assertThat(back.steps()).isEqualTo(steps);
    assertThat(back.zeroPa()).isEqualTo(123);
    assertThat(MemoryCodec.encode(back.memory())).isEqualTo(MemoryCodec.encode(memory));
  }

  @Test
  void aMemoryComesBackWhole() {
    TongMemory blank = TongMemory.blank(script.setup());
    TongPrior prior =
        new TongPrior(
            blank.prior().mean().mapMultiply(1.1), blank.prior().covariance().scalarAdd(1e-9));
    Taper taper =
        Taper.unseen("Т-1")
            .plus(new Taper.Joint(1, 2, 3, 4, 5))
            .plus(Taper.Joint.of(6, Double.NaN))
            .plusStray();
    TongMemory memory = blank.with(prior, 7).with(taper);
    for (Trait trait : Trait.values()) {
      memory = memory.with(trait, new Normal(trait.ordinal() / 3.0, trait.ordinal() / 7.0));
    }

    assertThat(MemoryCodec.decode(MemoryCodec.encode(memory))).isEqualTo(memory);
  }

  @Test
  void aCurveHasEachPressureWithTheLatestOfTheRest() {
    script.fitted.addAll(List.of(Signal.ANGLE, Signal.COUPLING_TORQUE));
    script.radians = 7;
    script.radiansPerSecond = -1;
    script.couplingNm = 12;
    script.sampleMillis = 2;
    script.runIn().release();

    List<Recording.Point> curve = script.finished.recording().curve();

    Recording.Point before = curve.get(0);
    assertThat(before.seconds()).isCloseTo(-0.25, within(0.0015));
    assertThat(before.torque().si()).as("never below zero").isZero();
    assertThat(before.run()).isTrue();
    Recording.Point running = curve.get(400);
    assertThat(running.seconds() - before.seconds()).isCloseTo(0.8, within(1e-9));
    assertThat(running.torque().si()).isCloseTo(60, within(0.1));
    assertThat(running.angle().si()).isCloseTo(0.55, within(0.0025));
    assertThat(running.couplingTorque().si()).isEqualTo(12);
    assertThat(curve.get(curve.size() - 1).run()).isFalse();
  }

  @Test
  void aReplayListsEachChangeOfAnOutputAndNoticesOneThatDiffers() {
    script.strategy = Strategy.SLOW_THEN_DUMP;
    script.memory = TongMemory.blank(script.setup()).with(Trait.FULL_FLOW, Normal.of(2, 0.1));
    script.runIn().run(570).ramp(3, 200).tell(Command.STOP).run(200).release();
    Recording made = script.finished.recording();

    Replay replay = Replay.of(made);

    assertThat(replay.identical()).isTrue();
    assertThat(replay.result()).isEqualTo(script.finished.judge().result());
    assertThat(replay.replayed())
        .isEqualTo(replay.recorded())
        .extracting(decision -> decision.change().name())
        .endsWith("SLOW_ON", "RUN_OFF", "ALARM_ON", "ALARM_OFF");
    assertThat(replay.recorded()).contains(new Replay.Decision(1.7, Replay.Change.RUN_OFF));

    Replay cut = Replay.of(Internals.recording(made.setup(), made, made.steps().subList(0, 1690)));
    assertThat(cut.identical()).isFalse();
    assertThat(cut.result()).isNull();
    assertThat(cut.replayed())
        .isEqualTo(replay.recorded().subList(0, replay.recorded().size() - 3));
  }

  @Test
  void aTraceAndAMemoryOfFormat1StillOpen() throws IOException {
    Recording recording = Recording.decode(resource("trace-format-1.bin"));
    TongMemory memory = MemoryCodec.decode(resource("memory-format-1.bin"));

    assertThat(recording.setup().window().target().si()).isEqualTo(780);
    assertThat(recording.setup().rig().strategy()).isEqualTo(Strategy.SLOW_THEN_DUMP);
    assertThat(
            recording.curve().stream()
                .mapToDouble(point -> point.torque().si())
                .max()
                .orElseThrow())
        .isCloseTo(790, within(15.0));
    assertThat(recording.curve().get(recording.curve().size() - 1).angle().degrees())
        .isBetween(150.0, 240.0);
    assertThat(Replay.of(recording).recorded())
        .extracting(Replay.Decision::change)
        .containsExactly(Replay.Change.SLOW_ON, Replay.Change.RUN_OFF);
    assertThat(recording.setup().slowEarly()).isFalse();
    assertThat(memory.joints()).isEqualTo(3);
    assertThat(memory.deadSeconds()).isCloseTo(0.025, within(0.003));
    assertThat(memory.prior().get(Variable.INERTIA)).isCloseTo(0.45, within(0.03));
  }

  @Test
  void aTraceOfFormat2StillOpens() throws IOException {
    Recording recording = Recording.decode(resource("trace-format-2.bin"));
    Replay replay = Replay.of(recording);

    assertThat(recording.setup().slowEarly()).isTrue();
    assertThat(recording.setup().couplingLimit().si()).isEqualTo(2100);
    assertThat(replay.recorded())
        .extracting(Replay.Decision::change)
        .containsExactly(Replay.Change.SLOW_ON, Replay.Change.RUN_OFF);
    assertThat(replay.recorded().get(0).seconds()).as("as the surge ends").isBetween(0.08, 0.15);
  }

  @ParameterizedTest
  @CsvSource({"1, 68, 506, 8351677", "2, 67, 542, 5505873", "3, 67, 670, 10663652"})
  void everyTickOfAStoredTraceIsRead(int version, int leadIn, int steps, long pressureCounts)
      throws IOException {
    byte[] bytes = resource("trace-format-" + version + ".bin");
    StoredPull stored = RecordingCodec.decode(bytes);
    long counts =
        stored.steps().stream()
            .map(step -> step.tick().reading(Signal.PRESSURE))
            .mapToLong(read -> read == null ? 0 : read.counts())
            .sum();
    StoredPull again = RecordingCodec.decode(RecordingCodec.encode(stored));

    assertThat((int) bytes[0]).isEqualTo(version);
    assertThat(new long[] {stored.leadIn().size(), stored.steps().size(), counts})
        .containsExactly(leadIn, steps, pressureCounts);
    assertThat(again).isEqualTo(stored);
  }

  /** Both are of the fourth joint of the typical worn tong, on a rig with a reverse input. */
  @Test
  void aTraceOfFormat3AndAMemoryOfFormat2StillOpen() throws IOException {
    Recording recording = Recording.decode(resource("trace-format-3.bin"));
    byte[] bytes = resource("memory-format-2.bin");
    TongMemory memory = MemoryCodec.decode(bytes);

    assertThat(recording.setup().window().target().si()).isEqualTo(780);
    assertThat(recording.setup().rig().strategy()).isEqualTo(Strategy.SLOW_THEN_DUMP);
    assertThat(recording.setup().rig().has(Signal.REVERSE)).isTrue();
    assertThat(recording.steps()).anyMatch(step -> step.tick().reading(Signal.REVERSE) != null);
    assertThat(recording.stored.memory().joints()).isEqualTo(3);
    assertThat(Replay.of(recording).recorded())
        .extracting(Replay.Decision::change)
        .endsWith(Replay.Change.SLOW_ON, Replay.Change.RUN_OFF);
    assertThat(bytes[0]).isEqualTo((byte) 2);
    assertThat(memory.joints()).isEqualTo(4);
    assertThat(memory.taper().joints()).hasSize(4);
    assertThat(memory.deadSeconds()).isCloseTo(0.025, within(0.004));
    assertThat(memory.mean(Trait.FULL_FLOW)).isCloseTo(Math.PI, within(0.2));
    assertThat(memory.prior().get(Variable.INERTIA)).isCloseTo(0.712, within(0.001));
  }

  @ParameterizedTest
  @ValueSource(strings = {"memory-format-1.bin", "memory-format-2.bin"})
  void aDamagedMemoryIsRefusedInWords(String name) throws IOException {
    byte[] half = Arrays.copyOf(resource(name), 200);
    assertThatThrownBy(() -> Memory.decode(half))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void aDamagedOrNewerTraceIsRefusedInWords() throws IOException {
    byte[] whole = resource("trace-format-1.bin");
    byte[] newer = whole.clone();
    newer[0] = 99;

    assertThatThrownBy(() -> Recording.decode(newer))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("newer release");
    for (int length : new int[] {0, 1, 100, whole.length - 1}) {
      assertThatThrownBy(() -> Recording.decode(Arrays.copyOf(whole, length)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void aTraceWithNoStartIsRefusedInWords() throws IOException {
    Recording whole = Recording.decode(resource("trace-format-1.bin"));
    byte[] bytes =
        RecordingCodec.encode(
            new StoredPull(whole.setup(), whole.stored.memory(), 0, List.of(), whole.steps()));
    assertThatThrownBy(() -> Recording.decode(bytes)).hasMessageContaining("damaged");
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = CodecTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }
}
