package org.rodtong.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.rodtong.simulator.modbus.TcpServer;
import org.rodtong.testing.Needs;
import org.rodtong.testing.Peer;
import org.rodtong.testing.ThresholdStop;
import org.rodtong.units.Pressure;
import org.rodtong.units.Torque;

class RigTest {
  private static final long MILLISECOND = 1_000_000;

  private final TongSpec tong = TongSpec.typical();
  private final Rig rig = new Rig(tong, RodSpec.typical(new Torque(780)), 7);
  private long nanos;

  @Test
  void theRotorSurgesThenSpinsAtThePumpsSpeed() {
    while (!rig.lever()) {
      run(1);
    }
    double surgePa = 0;
    for (int ms = 0; ms < 100; ms++) {
      run(1);
      surgePa = Math.max(surgePa, rig.pressure().si());
    }
    run(300);
    long counts = rig.angleCounts();
    run(200);

    assertThat((rig.angleCounts() - counts) * 0.05 / 0.2 / 6)
        .isCloseTo(tong.speed().rpm(), withinPercentage(4));
    assertThat(surgePa).isGreaterThan(1.3 * rig.pressure().si());
  }

  @Test
  void aStalledTongHoldsItsStaticTorqueAndALittleMoreFromInertia() {
    rig.writeRelief(Pressure.ofMegapascals(5));
    double heldPa = 0;
    while (rig.lastPull() == null) {
      run(1);
      heldPa = rig.lever() ? heldPa + 0.01 * (rig.pressure().si() - heldPa) : heldPa;
    }

    assertThat(heldPa)
        .isCloseTo(1.01 * 5e6 + tong.valves().reliefOverride().si(), withinPercentage(1));
    assertThat(rig.lastPull().torque().si() - tong.stallTorque(new Pressure(heldPa)).si())
        .isBetween(0.0, 50.0);
  }

  @Test
  void theWatchdogDropsRunThatIsNotRefreshed() {
    rig.writeRun(true);
    rig.advanceTo(249 * MILLISECOND);
    assertThat(rig.run()).isTrue();
    rig.advanceTo(251 * MILLISECOND);
    assertThat(rig.run()).isFalse();
  }

  @Test
  void aPlainDumpOvershootsAndTheSameSeedGivesTheSameJoint() {
    DoubleSummaryStatistics overshoot =
        LongStream.range(0, 40)
            .mapToDouble(seed -> new ThresholdStop(seed).pull())
            .summaryStatistics();

    assertThat(overshoot.getAverage()).isBetween(5.0, 30.0);
    assertThat(new ThresholdStop(3).pull()).isEqualTo(new ThresholdStop(3).pull());
  }

  @Test
  void mbpollReadsTheLiveRigAndWritesItsRelief() {
    Needs.program("mbpoll");
    try (LiveRig live = LiveRig.start(rig);
        TcpServer server = TcpServer.start(0, LiveRig.UNIT_ID, live)) {
      List<String> floats =
          Peer.start(
                  "mbpoll",
                  "-1",
                  "-0",
                  "-p",
                  server.port(),
                  "-t",
                  "3:float",
                  "-B",
                  "-r",
                  6,
                  "127.0.0.1")
              .finish();
      Peer.start("mbpoll", "-1", "-0", "-p", server.port(), "-t", 4, "-r", 0, "127.0.0.1", 6500)
          .finish();

      assertThat(floats).anyMatch(line -> line.matches("\\[6]:\\s+45"));
      live.with(now -> assertThat(now.relief().megapascals()).isCloseTo(6.5, within(1e-9)));
    }
  }

  private void run(int milliseconds) {
    for (int ms = 0; ms < milliseconds; ms++) {
      rig.writeRun(true);
      nanos += MILLISECOND;
      rig.advanceTo(nanos);
    }
  }
}
