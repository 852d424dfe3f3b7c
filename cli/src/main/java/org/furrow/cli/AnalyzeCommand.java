package org.furrow.cli;

import picocli.CommandLine.Command;

@Command(name = "analyze")
final class AnalyzeCommand extends FurrowCommand {}
