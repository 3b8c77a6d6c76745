package org.rodtong.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.rodtong.driver.Rigs.fresh;
import static org.rodtong.driver.Rigs.write;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.problem.HardwareException;
import org.rodtong.testing.Peer;
import org.rodtong.testing.PtyPair;

/** The driver against Modbus servers that are not ours. */
class PeersTest {
  /** Two of the inputs read the outputs back, so that the peer vouches for each write. */
  private static final String RIG =
      """
      timeout_ms = 5000
      [inputs.pressure]
      table = "input"
      address = 100
      type = "float32"
      order = "CDAB"
      unit = "psi"
      [inputs.lever]
      table = "discrete"
      address = 3
      [inputs.estop]
      table = "coil"
      address = 4
      [inputs.torque]
      table = "holding"
      address = 10
      type = "uint32"
      unit = "Nm"
      [outputs.run]
      address = 4
      watchdog_ms = 60000
      [outputs.relief]
      address = 10
      type = "uint32"
      scale = 100
      unit = "Pa"
      """;

  @TempDir static Path programs;
  @TempDir Path folder;

  @Test
  void worksWithLibmodbusOverTcp() {
    try (Peer peer = Peer.libmodbus(programs, "tcp-server")) {
      int port = Integer.parseInt(peer.line());
      readsAndWrites(Rigs.tcp(port, RIG));
      assertThatThrownBy(() -> Fieldbus.open(Rigs.tcp(port, RIG.replace("= 100\nt", "= 101\nt"))))
          .isInstanceOf(HardwareException.class)
          .hasMessageContainingAll("pressure", "input registers 101 to 102", "counts from zero");
    }
  }

  @Test
  void worksWithLibmodbusOverRtu() {
    try (PtyPair line = new PtyPair(folder);
        Peer peer = Peer.libmodbus(programs, "rtu-server", line.device())) {
      assertThat(peer.line()).isEqualTo("ready");
      readsAndWrites(Rigs.serial("modbus-rtu", line.master(), RIG));
    }
  }

  @Test
  void worksWithPymodbusOverTcp() {
    try (Peer peer = Peer.pymodbus(programs, "tcp")) {
      readsAndWrites(Rigs.tcp(Integer.parseInt(peer.line()), RIG));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rtu", "ascii"})
  void worksWithPymodbusOverASerialLine(String framing) {
    try (PtyPair line = new PtyPair(folder);
        Peer peer = Peer.pymodbus(programs, framing, line.device())) {
      assertThat(peer.line()).isEqualTo("ready");
      readsAndWrites(Rigs.serial("modbus-" + framing, line.master(), RIG));
    }
  }

  private static void readsAndWrites(Profile profile) {
    try (Hardware hardware = Fieldbus.open(profile)) {
      assertThat(fresh(hardware, Input.PRESSURE).si()).isCloseTo(1500.5 * 6894.757, within(1.0));
      assertThat(fresh(hardware, Input.LEVER).si()).isEqualTo(1);
      write(hardware, Output.RELIEF, 12e6);
      assertThat(fresh(hardware, Input.TORQUE).si()).isEqualTo(120_000);
      for (int pull = 0; pull < 5; pull++) {
        write(hardware, Output.RUN, 1);
        assertThat(fresh(hardware, Input.ESTOP).si()).isEqualTo(1);
        write(hardware, Output.RUN, 0);
        assertThat(fresh(hardware, Input.ESTOP).si()).isZero();
      }
    }
  }
}
