package org.rodtong.cli;

import picocli.CommandLine.Command;

@Command(name = "job")
final class JobCommand {}
