package org.furrow.cli;

import picocli.CommandLine.Command;

@Command(name = "plan")
final class PlanCommand extends FurrowCommand {}
