package org.rodtong.cli;

import picocli.CommandLine.Command;

@Command(name = "instrument")
final class InstrumentCommand {}
