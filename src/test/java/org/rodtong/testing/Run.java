package org.rodtong.testing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.rodtong.cli.Cli;

/** One run of the command line in this process, with what it printed. */
public record Run(int status, String out, String err) {
  public static Run rodtong(Object... args) {
    return typing("", args);
  }

  public static Run typing(String input, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Cli.run(
            new BufferedReader(new StringReader(input)),
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  public JsonNode json() {
    return parse(out);
  }

  public List<JsonNode> jsonLines() {
    return out.lines().map(this::parse).toList();
  }

  private JsonNode parse(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (JsonProcessingException problem) {
      throw new AssertionError("Not JSON: " + this, problem);
    }
  }
}
