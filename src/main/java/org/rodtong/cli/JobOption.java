package org.rodtong.cli;

import picocli.CommandLine.Option;

/** The option that names the one job that a command is about. A picocli mixin. */
final class JobOption {
  @Option(names = "--job", paramLabel = "NAME", required = true, description = "The job.")
  String name;
}
