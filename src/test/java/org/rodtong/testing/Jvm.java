package org.rodtong.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line of another Java process, on this one's runtime and class path. */
public final class Jvm {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Jvm() {}

  public static List<String> command(List<String> options, Class<?> main, Object... args) {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    List.of(args).forEach(arg -> command.add(arg.toString()));
    return command;
  }
}
