package org.furrow.cli;

import java.nio.file.Path;
import org.furrow.analyzer.ReadingQuestion;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.ShellCommand;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Puts a question about the sheets with a whole command for each answer: what was typed, and the answer's options. */
final class AnswerCommands {
    private AnswerCommands() {}

    static InputException of(ReadingQuestion question, ParseResult typed) {
        return new InputException(question.message(answer -> command(answer, typed)), question);
    }

    private static String command(ReadingQuestion.Answer answer, ParseResult typed) {
        ShellCommand command = ShellCommand.furrow(typed.commandSpec().name());
        for (String argument : typed.matchedPositionals().get(0).originalStringValues()) {
            command.file(Path.of(argument));
        }
        answer.options().forEach(command::option);
        for (OptionSpec option : typed.matchedOptionsSet()) {
            String name = option.longestName().substring(2);
            if (option.arity().max() == 0) {
                command.word(option.longestName());
            } else if (!answer.replaces(name)) {
                option.originalStringValues().forEach(value -> command.option(name, value));
            }
        }
        return command.line();
    }
}
