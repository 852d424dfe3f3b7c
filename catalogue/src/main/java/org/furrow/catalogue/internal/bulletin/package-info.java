/** The printed tables of Zoellner and Kempthorne (1954), Iowa Agricultural Experiment Station Research Bulletin 418. */
@NullMarked
package org.furrow.catalogue.internal.bulletin;

import org.jspecify.annotations.NullMarked;
