package org.furrow.analyzer;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.ShellCommand;

/** The sheets can be read in several ways that give different results. Each answer has the options that choose it. */
public final class ReadingQuestion extends InputException {
    private static final long serialVersionUID = 1L;

    private final String question;
    private final ImmutableList<Answer> answers;

    /**
     * One way to read the sheets.
     *
     * @param meaning what it takes them to say, as a sentence
     * @param options the values of options of {@code analyze}, by their names without hyphens
     */
    public record Answer(String meaning, ImmutableListMultimap<String, String> options) implements Serializable {
        /** Whether it takes the place of what was given for an option, although it may have no value for it. */
        public boolean replaces(String option) {
            return options.containsKey(option) || option.equals("column") || option.equals("factor");
        }
    }

    public ReadingQuestion(String question, List<Answer> answers) {
        super(message(
                question,
                answers,
                answer -> answer.options().entries().stream()
                        .map(option -> ShellCommand.options(option.getKey(), option.getValue()))
                        .collect(Collectors.joining(" "))));
        this.question = question;
        this.answers = ImmutableList.copyOf(answers);
    }

    /** What is open, without the answers. */
    public String question() {
        return question;
    }

    /** At least two. */
    public List<Answer> answers() {
        return answers;
    }

    /** The message, with a whole command in place of each answer's options. */
    public String message(Function<Answer, String> command) {
        return message(question, answers, command);
    }

    private static String message(String question, List<Answer> answers, Function<Answer, String> command) {
        StringBuilder text = new StringBuilder(question).append(" Choose the one that is true:");
        answers.forEach(answer ->
                text.append("\n\n  ").append(answer.meaning()).append("\n    ").append(command.apply(answer)));
        return text.toString();
    }
}
