package org.furrow.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md, held against the compiled main classes of every module. */
class ArchitectureTest {
    private static final String ROOT = "org.furrow.";
    private static final int MOST_THAT_NAME_A_KIND = 10;

    /** The modules that each may use, besides {@code support}. */
    private static final Map<String, Set<String>> USES = Map.of(
            "support", Set.of(),
            "catalogue", Set.of(),
            "sheets", Set.of(),
            "generator", Set.of("catalogue", "sheets"),
            "analyzer", Set.of("catalogue", "sheets"),
            "templates", Set.of("catalogue", "sheets", "analyzer"),
            "site", Set.of("catalogue", "sheets", "generator", "analyzer", "templates"),
            "cli", Set.of("catalogue", "sheets", "generator", "analyzer", "templates", "site"));

    /** A released class must call an internal package, which must use released types of the caller's package. */
    private record ForcedCycle(String internal, List<String> callers) {
        boolean isCaller(JavaClass type) {
            return callers.stream()
                    .anyMatch(caller -> source(type).equals(ROOT + module(ROOT + internal) + "." + caller));
        }
    }

    private static final List<ForcedCycle> FORCED = List.of(
            new ForcedCycle("catalogue.internal.families", List.of("Designs")),
            new ForcedCycle("generator.internal.plan", List.of("Planner", "PlanRequest", "Proposal")),
            new ForcedCycle("analyzer.internal.harvest", List.of("Harvests")),
            new ForcedCycle("templates.internal.kit", List.of("FieldKit", "PrintOptions")));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.furrow");

    @Test
    void aModuleUsesOnlyThoseBesideItInTheTable() {
        assertThat(CLASSES.stream().map(type -> module(type.getName())).distinct())
                .containsExactlyInAnyOrderElementsOf(USES.keySet());
        assertThat(betweenModules().filter(use -> {
                    String used = module(use.getTargetClass().getName());
                    return !used.equals("support")
                            && !USES.get(module(use.getOriginClass().getName())).contains(used);
                }))
                .isEmpty();
    }

    @Test
    void noModuleUsesAnInternalPackageOfAnother() {
        assertThat(betweenModules().filter(use -> use.getTargetClass().getName().contains(".internal.")))
                .isEmpty();
    }

    /** The compiler copies a constant into the class that reads it, so only the source shows where it came from. */
    @Test
    void noSourceNamesAnInternalPackageOfAnotherModule() throws IOException {
        for (String module : USES.keySet()) {
            Pattern foreign = Pattern.compile("org\\.furrow\\.(?!" + module + "\\.)\\w+\\.internal\\.");
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src"))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".java")).toList()) {
                    assertThat(Files.readAllLines(file)).as("%s", file).noneMatch(foreign.asPredicate());
                }
            }
        }
    }

    @Test
    void packagesFormNoCycleButTheForcedOnes() {
        SliceRule rule = slices().matching(ROOT + "(**)").should().beFreeOfCycles();
        for (ForcedCycle cycle : FORCED) {
            rule = rule.ignoreDependency(
                    describe("its callers", cycle::isCaller), resideInAPackage(ROOT + cycle.internal()));
        }
        rule.check(CLASSES);
    }

    @Test
    void everyForcedCycleStillExists() {
        for (ForcedCycle cycle : FORCED) {
            String internal = ROOT + cycle.internal();
            String released = ROOT + module(internal);
            assertThat(sourcesThatUse(released, internal))
                    .containsAll(cycle.callers().stream()
                            .map(caller -> released + "." + caller)
                            .toList());
            assertThat(sourcesThatUse(internal, released)).as(internal).isNotEmpty();
        }
    }

    @Test
    void fewSourcesNameAParticularKindOfTrial() {
        assertThat(Stream.of(TrialKind.values())
                        .flatMap(
                                kind -> CLASSES.get(TrialKind.class).getField(kind.name()).getAccessesToSelf().stream())
                        .map(access -> source(access.getOriginOwner()))
                        .distinct())
                .hasSizeBetween(1, MOST_THAT_NAME_A_KIND);
    }

    private static Stream<Dependency> uses() {
        return CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getName().startsWith(ROOT));
    }

    private static Stream<Dependency> betweenModules() {
        return uses().filter(use -> !module(use.getOriginClass().getName())
                .equals(module(use.getTargetClass().getName())));
    }

    private static Stream<String> sourcesThatUse(String fromPackage, String toPackage) {
        return uses().filter(use -> use.getOriginClass().getPackageName().equals(fromPackage)
                        && use.getTargetClass().getPackageName().equals(toPackage))
                .map(use -> source(use.getOriginClass()));
    }

    private static String module(String name) {
        return name.split("\\.", -1)[2];
    }

    /** The top-level class whose file holds this one. */
    private static String source(JavaClass type) {
        return type.getName().replaceFirst("\\$.*", "");
    }
}
