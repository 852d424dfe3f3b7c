package org.furrow.analyzer;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;

/**
 * What a sheet seems to hold, before it is matched to a plan.
 *
 * @param file its name, as in a {@link HarvestException.Problem}
 * @param rows the number of rows beneath its header
 * @param planId the plan that it names; empty if it names none
 * @param planAtHand whether that plan is in the folder of plans
 * @param headers its headers, from left to right
 * @param roles the header that was given or guessed for each role that has one
 * @param traits the traits that it would give if none were named
 */
public record SheetOutline(
        String file,
        int rows,
        String planId,
        boolean planAtHand,
        List<String> headers,
        Map<Role, String> roles,
        List<String> traits) {
    public SheetOutline {
        headers = List.copyOf(headers);
        roles = ImmutableMap.copyOf(roles);
        traits = List.copyOf(traits);
    }
}
