package org.rodtong.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.rodtong.problem.BadInputException;

class EndpointTest {
  private static final String TCP = Profile.shippedText("simulator");

  @Test
  void everyShippedProfileCanBeLedElsewhere() {
    for (String name : Profile.shippedNames()) {
      String text = Profile.shippedText(name);
      for (Endpoint link : Endpoint.of(text)) {
        String to = link.serial() ? "\\\\.\\COM\"12" : "localhost:1600";
        String moved = link.moved(text, to);
        assertThat(Endpoint.of(moved)).contains(new Endpoint(link.link(), link.serial(), to));
        assertThat(moved.lines().filter(line -> line.startsWith("#")))
            .isEqualTo(text.lines().filter(line -> line.startsWith("#")).toList());
      }
    }
  }

  @Test
  void addsAPortThatWasLeftToItsDefault() {
    String text = TCP.replace("port = 1502\n", "");
    Endpoint link = Endpoint.of(text).get(0);
    assertThat(link.address()).isEqualTo("127.0.0.1:502");
    assertThat(link.moved(text, "127.0.0.1:1502")).isEqualTo(TCP);
  }

  @Test
  void refusesAHostWithNoPort() {
    assertThatThrownBy(() -> Endpoint.of(TCP).get(0).moved(TCP, "rig7"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'rig7'");
  }
}
