package org.furrow.cli;

import picocli.CommandLine.Command;

@Command(name = "catalogue")
final class CatalogueCommand extends FurrowCommand {}
