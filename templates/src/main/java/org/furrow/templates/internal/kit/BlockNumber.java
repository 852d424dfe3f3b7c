package org.furrow.templates.internal.kit;

import org.furrow.catalogue.Plot;

/** A block of one site: blocks are numbered within their replicate. */
record BlockNumber(int replicate, int number) {
    static BlockNumber of(Plot plot) {
        return new BlockNumber(plot.replicate(), plot.block());
    }
}
