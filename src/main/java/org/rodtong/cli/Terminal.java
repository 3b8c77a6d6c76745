package org.rodtong.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The user's three streams: results go to standard output, and all else to standard error. */
record Terminal(BufferedReader in, PrintWriter out, PrintWriter err) {
  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  void print(String line) {
    out.println(line);
    out.flush();
  }

  /** Prints one line of JSON. */
  void print(ObjectNode json) {
    print(json.toString());
  }

  /** Shows progress or a prompt. */
  void tell(String line) {
    err.println(line);
    err.flush();
  }

  void warn(String warning) {
    tell("Warning: " + warning);
  }

  /** Drops what a person has typed before being asked. A script's lines are meant, and are kept. */
  void discardTypedAhead() {
    try {
      while (isKeyboard() && in.ready()) {
        if (in.read() < 0) {
          return;
        }
      }
    } catch (IOException closed) {
      // The next read reports that the input has ended.
      return;
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Java 17 returns null unless both ends are a terminal.
  private static boolean isKeyboard() throws IOException {
    Path input = Path.of("/proc/self/fd/0");
    return System.console() != null
        || (Files.isSymbolicLink(input)
            && Files.readSymbolicLink(input).toString().matches("/dev/(pts/|tty).*"));
  }

  /** Waits for a line from the user. Returns nothing once the input has ended. */
  Optional<String> readLine() {
    try {
      return Optional.ofNullable(in.readLine());
    } catch (IOException closed) {
      return Optional.empty();
    }
  }
}
