package org.furrow.generator;

import java.util.List;
import org.furrow.catalogue.Design;
import org.jspecify.annotations.Nullable;

/**
 * The catalogue's answer to a request for a two-plot design.
 *
 * @param design the design
 * @param efficiency its efficiency factor
 * @param standing whether it is proved best, and how near it comes to the bound
 * @param bulletin the published design of the same size, if there is one
 * @param notes how the design was chosen
 * @param warnings what the user should know before sowing
 */
public record BestDesign(
        Design design,
        double efficiency,
        Standing standing,
        @Nullable BulletinDesign bulletin,
        List<String> notes,
        List<String> warnings) {}
