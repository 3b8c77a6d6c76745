package org.rodtong.cli;

import picocli.CommandLine.Command;

@Command(name = "tong")
final class TongCommand {}
