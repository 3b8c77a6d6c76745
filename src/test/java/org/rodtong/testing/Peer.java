package org.rodtong.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Another program that a test talks to, such as Modbus code that is not ours. */
public final class Peer implements AutoCloseable {
  private static final String PYTHON = "/usr/bin/python3";

  private final Process process;
  private final BufferedReader output;

  private Peer(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    output = process.inputReader();
  }

  public static Peer start(Object program, Object... args) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    List.of(args).forEach(arg -> command.add(arg.toString()));
    try {
      return new Peer(command);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  /** Starts libmodbus-peer.c, which is compiled into the folder if it is not there yet. */
  public static Peer libmodbus(Path folder, Object... args) {
    Path program = folder.resolve("libmodbus-peer");
    if (!Files.exists(program)) {
      Needs.program("gcc");
      Needs.that(Files.exists(Path.of("/usr/include/modbus/modbus.h")), "libmodbus-dev");
      Path source = copy("libmodbus-peer.c", folder);
      start("gcc", "-O2", "-o", program, source, "-lmodbus").finish();
    }
    return start(program, args);
  }

  /** Starts pymodbus-peer.py. */
  public static Peer pymodbus(Path folder, String... args) {
    Needs.that(Files.exists(Path.of("/usr/lib/python3/dist-packages/pymodbus")), "pymodbus");
    List<Object> all = new ArrayList<>(List.of(copy("pymodbus-peer.py", folder)));
    all.addAll(List.of(args));
    return start(PYTHON, all.toArray());
  }

  /** Waits for the next line that it prints. */
  public String line() {
    return CompletableFuture.supplyAsync(() -> output.lines().findFirst().orElseThrow())
        .orTimeout(Await.PATIENCE_NANOS, TimeUnit.NANOSECONDS)
        .join();
  }

  /** Waits for it to succeed, and returns the rest of what it printed. */
  public List<String> finish() {
    List<String> lines = output.lines().toList();
    if (process.onExit().join().exitValue() != 0) {
      throw new AssertionError("The peer failed: " + lines);
    }
    return lines;
  }

  /** Sends SIGTERM, and waits for it to end. */
  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }

  private static Path copy(String name, Path folder) {
    try (InputStream in = Peer.class.getResourceAsStream(name)) {
      Files.copy(in, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      return folder.resolve(name);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
