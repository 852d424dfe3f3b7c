package org.furrow.cli;

import picocli.CommandLine.Command;

@Command(name = "site")
final class SiteCommand extends FurrowCommand {}
