package org.furrow.cli;

import picocli.CommandLine.Command;

@Command(name = "print")
final class PrintCommand extends FurrowCommand {}
