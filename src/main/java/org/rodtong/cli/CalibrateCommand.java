package org.rodtong.cli;

import picocli.CommandLine.Command;

@Command(name = "calibrate")
final class CalibrateCommand {}
