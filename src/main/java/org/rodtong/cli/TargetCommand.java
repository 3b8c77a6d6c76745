package org.rodtong.cli;

import picocli.CommandLine.Command;

@Command(name = "target")
final class TargetCommand {}
