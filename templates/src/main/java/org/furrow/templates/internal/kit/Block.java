package org.furrow.templates.internal.kit;

import org.furrow.catalogue.Plot;

/** A block of one site: blocks are numbered within their replicate. */
record Block(int replicate, int number) {
    static Block of(Plot plot) {
        return new Block(plot.replicate(), plot.block());
    }
}
