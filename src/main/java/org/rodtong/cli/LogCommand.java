package org.rodtong.cli;

import picocli.CommandLine.Command;

@Command(name = "log")
final class LogCommand {}
