package org.rodtong.cli;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rodtong.problem.BadInputException;
import org.rodtong.problem.HardwareException;
import org.rodtong.units.UnitSystem;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line, and turns every failure into one message and an exit status. */
public final class Cli {
  /** What is opened when there is no command. */
  public interface Window {
    /** Returns once it has been closed. The units are null unless they were given. */
    void open(Path dataFolder, @Nullable UnitSystem units);
  }

  private Cli() {}

  /** Returns the exit status. With no command, it prints the usage. */
  public static int run(BufferedReader in, PrintWriter out, PrintWriter err, String... args) {
    return run(null, in, out, err, args);
  }

  /** Returns the exit status. */
  public static int run(
      @Nullable Window window,
      BufferedReader in,
      PrintWriter out,
      PrintWriter err,
      String... args) {
    int status =
        new CommandLine(new RootCommand(new Terminal(in, out, err), window))
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            // A job or a note may begin with "@".
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((problem, unused) -> badUsage(problem, err))
            .setExecutionExceptionHandler((problem, command, parsed) -> failed(problem, err))
            .execute(args);
    out.flush();
    err.flush();
    return status;
  }

  private static int badUsage(ParameterException problem, PrintWriter err) {
    err.println("rodtong: " + String.valueOf(problem.getMessage()).replaceFirst("^Error: ", ""));
    UnmatchedArgumentException.printSuggestions(problem, err);
    err.println("See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  private static int failed(Exception problem, PrintWriter err) {
    boolean worded = problem instanceof BadInputException || problem instanceof HardwareException;
    err.println("rodtong: " + (worded ? problem.getMessage() : "Unexpected failure: " + problem));
    if (System.getenv("RODTONG_DEBUG") != null) {
      problem.printStackTrace(err);
    }
    return problem instanceof HardwareException ? ExitStatus.HARDWARE_FAULT : ExitStatus.BAD_INPUT;
  }
}
