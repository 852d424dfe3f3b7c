package org.furrow.cli;

import picocli.CommandLine.Command;

@Command(name = "serve")
final class ServeCommand extends FurrowCommand {}
