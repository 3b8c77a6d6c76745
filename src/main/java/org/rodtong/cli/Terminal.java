package org.rodtong.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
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

  /** Waits for a line from the user. Returns nothing once the input has ended. */
  Optional<String> readLine() {
    try {
      return Optional.ofNullable(in.readLine());
    } catch (IOException closed) {
      return Optional.empty();
    }
  }
}
