package org.furrow.site.internal.app;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Harvests;
import org.furrow.analyzer.ReadingQuestion;
import org.furrow.analyzer.SheetReading;
import org.furrow.analyzer.Variate;
import org.furrow.templates.Pages;

/**
 * How sheets without a plan would be read with the options of a form, for the user to confirm or change.
 *
 * @param reading the one reading, if there is one
 * @param traits the traits of that reading
 * @param maps its map, if it has one
 * @param question what is open where there are several readings; else empty
 * @param choices the answers to that question
 */
public record ReadingPreview(
        List<SheetReading> reading, List<String> traits, List<Record> maps, String question, List<Offer> choices) {
    static final ReadingPreview NONE = new ReadingPreview(List.of(), List.of(), List.of(), "", List.of());

    /** An answer, and the form that gives it. */
    public record Offer(String meaning, Form form) {}

    /** Sheets with problems have none: the analysis reports those. */
    static ReadingPreview of(HarvestRequest request, Form form) {
        return AppPages.attempt(
                () -> {
                    try {
                        Harvest harvest = Harvests.read(
                                HarvestRequest.declarations().fill(request, Analysing.withoutTraitsInRoles(form)));
                        return new ReadingPreview(
                                List.of(harvest.reading()),
                                Lists.transform(harvest.traits(), Variate::name),
                                Pages.map(harvest).stream().toList(),
                                "",
                                List.of());
                    } catch (ReadingQuestion question) {
                        return new ReadingPreview(
                                List.of(),
                                List.of(),
                                List.of(),
                                question.question(),
                                question.answers().stream()
                                        .map(answer -> offer(answer, form))
                                        .toList());
                    }
                },
                fault -> NONE);
    }

    /** The traits are chosen afresh, since the answer may change what they are. */
    private static Offer offer(ReadingQuestion.Answer answer, Form form) {
        Form answered = form.without("trait");
        for (String option : Sets.union(
                        Set.of("column", "factor"), answer.options().keySet())
                .stream()
                .sorted()
                .toList()) {
            answered = answered.with(option, answer.options().get(option));
        }
        return new Offer(answer.meaning(), answered);
    }
}
