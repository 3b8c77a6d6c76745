package org.rodtong.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rodtong.driver.Rigs.PATIENT;
import static org.rodtong.driver.Rigs.PRESSURE;
import static org.rodtong.driver.Rigs.RUN;
import static org.rodtong.simulator.modbus.RegisterMap.Table.COIL;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rodtong.simulator.modbus.RtuServer;
import org.rodtong.simulator.modbus.TcpServer;
import org.rodtong.testing.Jvm;
import org.rodtong.testing.Peer;
import org.rodtong.testing.PtyPair;
import org.rodtong.testing.Registers;

/** Another process holds {@code run} on, and is told to end. */
class ShutdownTest {
  private static final String RIG = PATIENT + PRESSURE + RUN;

  private final Registers device = Registers.likeTheSimulator();

  @Test
  void processKeepsOthersOffItsOutputAndDropsRunOnSigterm() {
    try (TcpServer server = TcpServer.start(0, 1, device)) {
      try (Peer holder = holder(String.valueOf(server.port()))) {
        assertThat(holder.line()).isEqualTo("on");
        assertThatThrownBy(() -> Fieldbus.open(Rigs.tcp(server.port(), RIG)))
            .hasMessageContaining("Another rodtong");
        assertThat(device.get(COIL, 0)).isEqualTo(1);
      }
      assertThat(device.get(COIL, 0)).isZero();
    }
  }

  @Test
  void dropsRunOverASerialPortOnSigterm(@TempDir Path folder) {
    try (PtyPair line = new PtyPair(folder);
        RtuServer unused = RtuServer.start(line.device(), 115_200, 1, device)) {
      try (Peer holder = holder(line.master())) {
        assertThat(holder.line()).isEqualTo("on");
        assertThat(device.get(COIL, 0)).isEqualTo(1);
      }
      assertThat(device.get(COIL, 0)).isZero();
    }
  }

  private static Peer holder(String endpoint) {
    List<String> command = Jvm.command(List.of(), Holder.class, endpoint);
    return Peer.start(command.get(0), command.subList(1, command.size()).toArray());
  }

  static final class Holder {
    public static void main(String[] args) throws InterruptedException {
      Hardware hardware =
          Fieldbus.open(
              args[0].startsWith("/")
                  ? Rigs.serial("modbus-rtu", args[0], RIG)
                  : Rigs.tcp(Integer.parseInt(args[0]), RIG));
      Rigs.write(hardware, Output.RUN, 1);
      System.out.println("on");
      Thread.sleep(60_000);
    }
  }
}
