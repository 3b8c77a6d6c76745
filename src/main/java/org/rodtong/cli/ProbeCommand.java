package org.rodtong.cli;

import picocli.CommandLine.Command;

@Command(name = "probe")
final class ProbeCommand {}
