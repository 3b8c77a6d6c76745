package org.rodtong.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.units.Angle;
import org.rodtong.units.Area;
import org.rodtong.units.Force;
import org.rodtong.units.Length;
import org.rodtong.units.Pressure;
import org.rodtong.units.Speed;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;

class TorqueAndShaftTest {
  private static final ScrewMotor MOTOR = motor(5000, 4.7);
  private static final FlexibleShaft SHAFT = shaft(MOTOR);

  @ParameterizedTest
  @CsvSource({
    "15.875,252,356",
    "19.05,434,614",
    "22.225,688,975",
    "25.4,1028,1456",
    "28.575,1463,2072"
  })
  void thePrintedBodyLimitsFollowFrom414And586Megapascals(double mm, double weak, double strong) {
    Length diameter = Length.ofMillimetres(mm);
    assertThat(TorqueLimits.plasticTorque(diameter, Stress.ofMegapascals(414)).si())
        .isCloseTo(weak, withinPercentage(1));
    assertThat(TorqueLimits.plasticTorque(diameter, Stress.ofMegapascals(586)).si())
        .isCloseTo(strong, withinPercentage(1));
  }

  @Test
  void theLeastLimitGoverns() {
    Torque body = new Torque(688);
    assertThat(new TorqueLimits(body, new Torque(700), null).governing())
        .isEqualTo(new TorqueLimits.Limit(TorqueLimits.Part.BODY, body));
    assertThat(new TorqueLimits(body, new Torque(656), null).governing().part())
        .isEqualTo(TorqueLimits.Part.MAKEUP);
    assertThat(new TorqueLimits(null, body, TorqueLimits.HEAD_AT_22_MM).governing().torque().si())
        .isEqualTo(150);
    assertThat(new TorqueLimits(body, null, null).firstYield()).isEqualTo(new Torque(516));
  }

  @Test
  void aSlipLineHasTheTextbookUncertainties() {
    // By hand: slope 2 N·m/kN, residuals 1, −1, −1, 1, so s² = 2, and Sxx = 500 kN². t is 4.3027.
    SlipLine line = SlipLine.of(readings(31, 49, 69, 91), new Torque(4));
    assertThat(line.at(Force.ofKilonewtons(25)).si()).isCloseTo(56, within(1e-9));
    assertThat(line.slope()).isCloseTo(2e-3, within(1e-12));
    assertThat(line.slopeUncertainty()).isCloseTo(Math.sqrt(2 / 500e6), within(1e-12));
    assertThat(line.uncertaintyAt(new Force(0)).si()).isCloseTo(Math.sqrt(3), within(1e-9));
    assertThat(line.spreadAt(new Force(0)).si()).isCloseTo(4.3027 * Math.sqrt(5), within(1e-3));
  }

  @Test
  void theStandsOwnLineIsTakenOffAndItsUncertaintyAdded() {
    SlipLine line = SlipLine.of(readings(31, 49, 69, 91), readings(4, 4, 6, 10));
    assertThat(line.at(Force.ofKilonewtons(25)).si()).isCloseTo(54, within(1e-9));
    assertThat(line.slope()).isCloseTo(1.8e-3, within(1e-12));
    assertThat(line.uncertaintyAt(new Force(0)).si()).isCloseTo(Math.sqrt(6), within(1e-9));
  }

  @Test
  void theSlipIntervalHoldsNineteenSlipsInTwenty() {
    Random noise = new Random(5);
    Force load = Force.ofKilonewtons(50);
    int held = 0;
    for (int trial = 0; trial < 2000; trial++) {
      SlipLine line =
          SlipLine.of(
              readings(
                  IntStream.rangeClosed(1, 6)
                      .mapToDouble(i -> 40 + 21 * i + 3 * noise.nextGaussian())
                      .toArray()),
              readings(
                  IntStream.rangeClosed(1, 5)
                      .mapToDouble(i -> 20 + i + 2 * noise.nextGaussian())
                      .toArray()));
      held +=
          Math.abs(120 + 3 * noise.nextGaussian() - line.at(load).si()) <= line.spreadAt(load).si()
              ? 1
              : 0;
    }
    assertThat(held / 2000.0).isBetween(0.935, 0.965);
  }

  @Test
  void aQuarterTurnAStrokeTakesFourStrokesForEachTurnOfTheLever() {
    assertThat(SlipLine.strokesPerRevolution(40, Angle.ofDegrees(90))).isCloseTo(160, within(1e-9));
  }

  @Test
  void theShaftGivesEveryUnroundedFigureOfThePapersExample() {
    assertThat(MOTOR.shaftDiameter(Stress.ofMegapascals(500), 2).millimetres())
        .isCloseTo(53.46, within(0.005));
    assertThat(MOTOR.axialForce().kilonewtons()).isCloseTo(132.82, within(0.005));
    assertThat(SHAFT.compression().megapascals()).isCloseTo(58.0, within(0.05));
    assertThat(SHAFT.thrustAmplitude().megapascals()).isCloseTo(47.26, within(0.005));
    assertThat(SHAFT.bendingAmplitude().megapascals()).isCloseTo(60.13, within(0.005));
    assertThat(SHAFT.sideForce().si()).isCloseTo(1053.9, within(0.05));
    assertThat(SHAFT.endMoment().si()).isCloseTo(929.6, within(0.05));
    assertThat(MOTOR.tiltingMoment().si()).isCloseTo(32_878, within(0.5));
    assertThat(SHAFT.shear().megapascals()).isCloseTo(161.7, within(0.05));
    assertThat(SHAFT.meanEquivalent().megapascals()).isCloseTo(328.6, within(0.05));
    assertThat(SHAFT.cycleRatio()).isCloseTo(0.507, within(0.0005));
    assertThat(MOTOR.cycles()).isCloseTo(14.58e6, within(1.0));
    assertThat(SHAFT.corrosionFactor()).isCloseTo(0.2251, within(0.00005));
    assertThat(SHAFT.neededStrength().megapascals()).isCloseTo(1044, within(0.5));
    assertThat(SHAFT.bucklingLoad().kilonewtons()).isCloseTo(2502, within(0.5));
    assertThat(SHAFT.bucklingMargin()).isCloseTo(9.42, within(0.005));
  }

  @Property(seed = "1")
  void moreTorqueOrPressureNeverEasesAShaft(
      @ForAll @DoubleRange(min = 100, max = 9000) double torque,
      @ForAll @DoubleRange(min = 1, max = 10) double pressure,
      @ForAll @DoubleRange(min = 1, max = 2) double more) {
    FlexibleShaft before = shaft(motor(torque, pressure));
    for (FlexibleShaft after :
        List.of(shaft(motor(torque * more, pressure)), shaft(motor(torque, pressure * more)))) {
      assertThat(after.neededStrength().si()).isGreaterThanOrEqualTo(before.neededStrength().si());
      assertThat(after.bucklingMargin()).isLessThanOrEqualTo(before.bucklingMargin());
    }
  }

  /** Returns readings at 10 kN, 20 kN and so on. */
  private static List<SlipLine.Reading> readings(double... torques) {
    return IntStream.range(0, torques.length)
        .mapToObj(
            i -> new SlipLine.Reading(Force.ofKilonewtons(10 * (i + 1)), new Torque(torques[i])))
        .toList();
  }

  private static FlexibleShaft shaft(ScrewMotor motor) {
    return new FlexibleShaft(motor, new Length(0.054), new Length(1.764), new Stress(210e9));
  }

  private static ScrewMotor motor(double torqueNm, double pressureMpa) {
    return new ScrewMotor(
        new Torque(torqueNm),
        1.5,
        new Pressure(pressureMpa * 1e6),
        new Length(0.0055),
        new Area(118.6e-4),
        new Area(20.5e-4),
        new Length(0.135),
        new Length(0.882),
        8,
        Speed.ofRpm(100),
        270);
  }
}
