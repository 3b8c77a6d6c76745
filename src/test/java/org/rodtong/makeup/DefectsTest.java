package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.control.Shape;
import org.rodtong.makeup.internal.control.Stop;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.TorqueTurn;
import org.rodtong.makeup.internal.verdict.Defects;
import org.rodtong.problem.BadInputException;
import org.rodtong.units.Length;
import org.rodtong.units.Torque;

/** Each kind of bad joint just inside and just outside its limit, at 2 N·m of noise. */
class DefectsTest {
  private final Script script = new Script();

  private Pull pull(int joints, Stop stop) {
    Pull pull = script.knowing(ModelTong.VALUES, joints).runIn().pull();
    return pull.stopped(stop, new Tick(script.micros - 100_000, List.of(), Command.NONE, null));
  }

  private static Shape shape(double runInNm, double roughNm, double freeDegrees, double turnRad) {
    return new Shape(
        runInNm, roughNm, Math.toRadians(freeDegrees), turnRad, TorqueTurn.Flattening.NONE, 750);
  }

  private static String code(Finding finding) {
    return finding == null ? "" : finding.code();
  }

  /** The usual turn is 0.4 rad, or 26° a shoulder before the first joint. */
  @ParameterizedTest
  @CsvSource({
    "4, 1, 20, 0.39, ''", "4, 1, 19.9, 0.39, already_tight", "4, 1, 19.9, 0.41, cross_thread",
    "4, 1, 59, 0.75, ''", "4, 1, 59, 0.77, cross_thread", "4, 1, 61, 0.77, ''",
    "0, 1, 19, 0.45, already_tight", "0, 1, 19, 0.46, cross_thread", "0, 2, 19, 0.9, already_tight"
  })
  void aThreadMustSpinFreely(
      int joints, int shoulders, double freeDegrees, double turnRad, String code) {
    script.shoulders = shoulders;
    assertThat(code(Defects.inShape(pull(joints, Stop.TARGET), shape(18, 0, freeDegrees, turnRad))))
        .isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource({
    "4, 750, 0, 50",
    "4, 1600, 0, 70",
    "4, 750, 4.3, 50",
    "4, 750, 4.5, 38",
    "0, 750, 0, 73"
  })
  void aHighRunInIsGalledAndSoonerIfItIsRagged(
      int joints, double targetNm, double roughNm, double limitNm) {
    script.targetNm = targetNm;
    Pull pull = pull(joints, Stop.TARGET);
    assertThat(Defects.inShape(pull, shape(limitNm, roughNm, 90, 0.4))).isNull();
    assertThat(Defects.inShape(pull, shape(limitNm + 0.1, roughNm, 90, 0.4)))
        .isEqualTo(Defects.GALLED);
  }

  @ParameterizedTest
  @CsvSource({
    "4, TARGET, 1.55, 76, 0.058, ''",
    "4, TARGET, 1.56, 0, 0, yielding",
    "0, TARGET, 1.85, 0, 0.1, ''",
    "0, TARGET, 1.86, 0, 0, yielding",
    "0, TARGET, 1.86, 0, 0.1, jaw_slip",
    "4, TARGET, 1, 76.1, 0, jaw_slip",
    "4, TARGET, 1, 0, 0.059, jaw_slip",
    "4, SLOPE_FELL, 1, 0, 0, yielding",
    "4, PRESSURE_FELL, 1, 0, 0, jaw_slip"
  })
  void aSlopeThatGivesWayIsYieldOrSlip(
      int joints, Stop stop, double ratio, double dropNm, double flatRad, String code) {
    Shape shape = new Shape(18, 0, 2, 0.4, new TorqueTurn.Flattening(ratio, dropNm, flatRad), 750);
    assertThat(code(Defects.inShape(pull(joints, stop), shape))).isEqualTo(code);
  }

  /** After four joints the limit is 3.1 × 6 % × √1.25, 1.5 times that with no encoder. */
  @ParameterizedTest
  @CsvSource({
    "4, true, 1.23, ''",
    "4, true, 1.235, 24 % more",
    "4, true, 0.765, ''",
    "4, true, 0.76, 24 % less",
    "4, false, 1.36, ''",
    "4, false, 1.37, 37 % more",
    "4, false, 0.3, ''",
    "1, true, 1.3, ''",
    "1, true, 1.31, 31 % more",
    "1, true, 0.3, ''",
    "2, false, 2, ''",
    "3, false, 2, 100 % more"
  })
  void aTurnUnlikeTheTapersIsWetOrGalled(int joints, boolean encoder, double ratio, String words) {
    script.strategy = Strategy.DUMP_AHEAD;
    if (encoder) {
      script.fitted.add(Signal.ANGLE);
    }
    Finding found = Defects.inTurn(pull(joints, Stop.TARGET), shape(18, 0, 90, 0.4 * ratio));
    assertThat(found == null ? "" : found.message().replaceAll(".* (\\d+ % \\w+).*", "$1"))
        .isEqualTo(words);
  }

  @Test
  void aTaperThatScattersWidelyIsGivenMoreRoom() {
    script.fitted.add(Signal.ANGLE);
    TongMemory known = script.knowing(ModelTong.VALUES, 4).memory;
    // With the usual scatter's five joints, this makes 10 %.
    script.memory =
        known.with(known.habits, new TongMemory.Taper("3/4", 4, Math.log(0.4), 0.062, 0));
    Pull pull = script.runIn().pull();
    assertThat(Defects.inTurn(pull, shape(18, 0, 90, 0.4 * 1.41))).isNull();
    assertThat(code(Defects.inTurn(pull, shape(18, 0, 90, 0.4 * 1.42)))).isEqualTo("wet_faces");
  }

  @ParameterizedTest
  @CsvSource({
    "true, 1, 0, 40.9, ''", "true, 1, 2, 41.1, wet_faces", "true, 1, 3, 90, ''",
    "true, 2, 0, 81, ''", "true, 1, 0, 8.1, ''", "true, 1, 0, 7.9, galled_thread",
    "false, 1, 0, 94, ''", "false, 1, 0, 95, wet_faces", "false, 1, 0, 1, ''"
  })
  void aTapersFirstJointIsHeldOnlyToWhatAnyRodsTake(
      boolean encoder, int shoulders, int strays, double degrees, String code) {
    if (encoder) {
      script.fitted.add(Signal.ANGLE);
    }
    script.shoulders = shoulders;
    TongMemory known = script.remembering(2, 100, 0).memory;
    script.memory = known.with(known.habits, new TongMemory.Taper("3/4", 0, 0, 0, strays));
    Shape shape = shape(75, 0, 90, Math.toRadians(degrees) / 0.9);
    assertThat(code(Defects.inTurn(script.runIn().pull(), shape))).isEqualTo(code);
  }

  /** With an encoder the limit is 28.7° to the target. Without, it is 45 % of the pump's rate. */
  @ParameterizedTest
  @CsvSource({
    "0.99, 10, already_tight",
    "1.02, 10, cross_thread",
    ", 18.2, already_tight",
    ", 17.8, cross_thread"
  })
  void aClimbFromTheStartIsNamedByItsSteepness(
      Double radiansPerSecond, double perSecond, String code) {
    if (radiansPerSecond != null) {
      script.fitted.add(Signal.ANGLE);
    }
    script.radians = 5;
    script.knowing(ModelTong.VALUES, 4).arm().lever = true;
    script.radiansPerSecond = radiansPerSecond == null ? 0 : radiansPerSecond;
    script.megapascalsPerSecond = perSecond;
    script.run(1).untilStopped();
    JointResult result = script.release().result();
    assertThat(result.reasons()).extracting(Finding::code).containsExactly(code);
    assertThat(result.finalTorque()).isEqualTo(result.peakTorque());
  }

  @Test
  void saysHowFarOutsideTheWindowATorqueIs() {
    Window window = Window.around(new Torque(800), 5, null);
    assertThat(Defects.outsideWindow(window, 850, true).text())
        .startsWith("The torque is 6.3 % above the target. Break");
    assertThat(Defects.outsideWindow(window, 700, false).text())
        .startsWith("The torque is 12.5 % below the target. Break");
  }

  @Test
  void aCardsWindowHasBothItsEnds() {
    CardWindow card = new CardWindow(new Length(7), new Length(9));
    assertThat(DoubleStream.of(6.9, 7, 9, 9.1).mapToObj(Length::new).map(card::contains))
        .containsExactly(false, true, true, false);
    assertThatThrownBy(() -> new CardWindow(new Length(0), new Length(9)))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> new CardWindow(new Length(9), new Length(9)))
        .isInstanceOf(BadInputException.class);
  }
}
