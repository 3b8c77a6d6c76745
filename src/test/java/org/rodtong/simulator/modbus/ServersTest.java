package org.rodtong.simulator.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rodtong.simulator.modbus.RegisterMap.Table.DISCRETE;
import static org.rodtong.simulator.modbus.RegisterMap.Table.HOLDING;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.problem.HardwareException;
import org.rodtong.testing.Needs;
import org.rodtong.testing.Peer;
import org.rodtong.testing.PtyPair;
import org.rodtong.testing.Registers;

class ServersTest {
  private final Registers device =
      Registers.likeTheSimulator().set(DISCRETE, 1, 1).set(HOLDING, 1, 0);

  @Test
  void mbpollReadsAndWritesOverTcpBesideAnotherClient() throws IOException {
    try (TcpServer server = TcpServer.start(0, 1, device);
        Socket idle = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
      servesMbpoll("-m tcp -p " + server.port() + " 127.0.0.1");
      server.close();
      assertThat(idle.getInputStream().read()).isEqualTo(-1);
    }
  }

  @Test
  void mbpollReadsAndWritesOverRtuAndAnotherUnitGetsSilence(@TempDir Path folder) {
    try (PtyPair line = new PtyPair(folder);
        RtuServer server = RtuServer.start(line.device(), 115_200, 1, device)) {
      String target = "-m rtu -b 115200 -P none " + line.master();
      assertThatThrownBy(() -> mbpoll("-a 2 -o 0.2 -t 3 -r 0 " + target))
          .hasMessageContaining("timed out");
      servesMbpoll(target);
      assertThat(server.isServing()).isTrue();
    }
  }

  private void servesMbpoll(String target) {
    assertThat(mbpoll("-t 3:float -B -r 0 -c 4 " + target)).contains("[0]: 5 ", "[6]: 40 ");
    assertThat(mbpoll("-t 1 -r 0 -c 2 " + target)).contains("[0]: 0 [1]: 1");
    mbpoll("-t 0 -r 0 " + target + " 1");
    mbpoll("-t 0 -r 0 " + target + " 0 1");
    mbpoll("-t 4 -r 0 " + target + " 5400");
    mbpoll("-t 4 -r 0 " + target + " 7 60000");
    assertThat(String.join(",", device.writes()))
        .isEqualTo("COIL 0=1,COIL 0=0,COIL 1=1,HOLDING 0=5400,HOLDING 0=7,HOLDING 1=60000");
    assertThatThrownBy(() -> mbpoll("-t 3 -r 50 " + target))
        .hasMessageContaining("Illegal data address");
  }

  private static String mbpoll(String args) {
    Needs.program("mbpoll");
    Peer mbpoll = Peer.start("mbpoll", (Object[]) ("-1 -0 -o 5 " + args).split(" "));
    return String.join(" ", mbpoll.finish()).replaceAll("\\s+", " ") + " ";
  }

  @ParameterizedTest
  @CsvSource({
    "2b0e0100, ab01",
    "04, 8403",
    "0400000000, 8403",
    "040000007e, 8403",
    "0500001234, 8503",
    "100000000204ffff, 9003",
    "0600090001, 8602"
  })
  void refusesAMalformedRequestWithTheStandardsCode(String request, String reply) {
    assertThat(new Responder(device).answer(HexFormat.of().parseHex(request)))
        .asHexString()
        .isEqualToIgnoringCase(reply);
    assertThat(device.writes()).isEmpty();
  }

  @Test
  void portThatIsTakenGetsOneClearError() {
    try (TcpServer server = TcpServer.start(0, 1, device)) {
      assertThatThrownBy(() -> TcpServer.start(server.port(), 1, device))
          .isInstanceOf(HardwareException.class)
          .hasMessageContaining("choose another port");
    }
  }
}
