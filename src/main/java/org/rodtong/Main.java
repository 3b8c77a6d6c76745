package org.rodtong;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.logging.LogManager;
import org.rodtong.cli.Cli;
import org.rodtong.console.Console;

/** Starts rodtong. */
public final class Main {
  private Main() {}

  @SuppressWarnings("SystemConsoleNull") // Java 17 returns null when the output is not a terminal.
  public static void main(String[] args) {
    // Libraries log to standard error by default, which belongs to our own messages.
    LogManager.getLogManager().reset();
    // Numbers are written with a decimal point whatever the laptop's language, as they are read.
    Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
    Charset charset =
        System.console() == null ? StandardCharsets.UTF_8 : System.console().charset();
    System.exit(
        Cli.run(
            Console::open,
            new BufferedReader(new InputStreamReader(System.in, charset)),
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset),
            args));
  }
}
