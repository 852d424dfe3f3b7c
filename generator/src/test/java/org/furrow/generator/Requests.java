package org.furrow.generator;

import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Plan;

/** Requests written as on the command line, with no spaces in any value. */
final class Requests {
    private Requests() {}

    static PlanRequest.Builder of(String line) {
        List<String> words = List.of(line.split(" "));
        return PlanRequest.declarations()
                .fill(
                        PlanRequest.builder().design(words.get(0)).seed(1),
                        option -> IntStream.range(0, words.size())
                                .filter(i -> words.get(i).equals(option.flag()))
                                .mapToObj(i -> i + 1 < words.size() ? words.get(i + 1) : "")
                                .toList());
    }

    static Plan plan(String line) {
        return Planner.plan(of(line).build());
    }

    static double figure(Plan plan, String key) {
        return plan.design().figures().stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
