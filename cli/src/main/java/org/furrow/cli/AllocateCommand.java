package org.furrow.cli;

import picocli.CommandLine.Command;

@Command(name = "allocate")
final class AllocateCommand extends FurrowCommand {}
