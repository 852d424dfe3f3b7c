package org.furrow.cli;

import java.util.Arrays;
import java.util.List;
import org.furrow.analyzer.Analysis;
import org.furrow.analyzer.Scope;
import org.furrow.catalogue.TrialKind;
import org.furrow.support.text.Paragraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "methods",
        description = "List the analyses that 'analyze --method' can name, plugins too.",
        footer = {"%nExample:", "  furrow methods --plugins plugins"})
final class MethodsCommand extends FurrowCommand {
    @Mixin
    PluginOptions plugins = new PluginOptions();

    record Methods(List<Method> methods) {}

    record Method(String method, String description, List<String> designs, List<String> scopes) {
        static Method of(Analysis analysis) {
            return new Method(
                    analysis.method(),
                    analysis.description(),
                    Arrays.stream(TrialKind.values())
                            .filter(kind ->
                                    Arrays.stream(Scope.values()).anyMatch(scope -> analysis.applies(kind, scope)))
                            .map(TrialKind::label)
                            .toList(),
                    Arrays.stream(Scope.values())
                            .filter(scope ->
                                    Arrays.stream(TrialKind.values()).anyMatch(kind -> analysis.applies(kind, scope)))
                            .map(Scope::label)
                            .toList());
        }
    }

    @Override
    public Integer call() {
        List<Method> methods = plugins.analyses().stream().map(Method::of).toList();
        if (json) {
            printJson(new Methods(methods));
            return 0;
        }
        for (Method method : methods) {
            Paragraph.print(out(), "", method.method() + ": " + method.description());
            out().println("  Scope: " + String.join(", ", method.scopes()));
            Paragraph.print(out(), "  ", "Designs: " + String.join(", ", method.designs()));
        }
        return 0;
    }
}
