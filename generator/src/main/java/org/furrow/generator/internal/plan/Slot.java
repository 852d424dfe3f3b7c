package org.furrow.generator.internal.plan;

import org.furrow.catalogue.Field;

/** A place of a randomized design, all counted from 0, and where it lies in the field. */
record Slot(int replicate, int block, int index, Field.Place place) {}
