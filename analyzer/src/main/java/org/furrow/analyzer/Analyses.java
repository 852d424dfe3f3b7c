package org.furrow.analyzer;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.furrow.catalogue.InputException;

/** Finds the analyses. */
public final class Analyses {
    private static final Set<String> RESERVED = Set.of("intrablock", "classical", "reml");

    private Analyses() {}

    /** The built-in analyses, and any others on the class path. */
    public static List<Analysis> onClassPath() {
        return load(Analyses.class.getClassLoader());
    }

    /**
     * Those on the class path, then those in the jars of a folder. A plugin runs with all the rights of the program.
     *
     * @throws InputException if the folder or one of its plugins cannot be read
     */
    public static List<Analysis> withPlugins(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException("There is no plugins folder " + folder + ". Check the path.");
        }
        List<URL> jars = new ArrayList<>();
        Path current = folder;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.jar")) {
            for (Path jar : files) {
                current = jar;
                // A class loader passes over a damaged jar in silence.
                new JarFile(jar.toFile()).close();
                jars.add(jar.toUri().toURL());
            }
            jars.sort(Comparator.comparing(URL::toString));
            return load(new URLClassLoader(jars.toArray(new URL[0]), Analyses.class.getClassLoader()));
        } catch (IOException e) {
            throw new InputException("Cannot read " + current + " (" + e.getMessage() + "). Replace or remove it.", e);
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException(
                    "A plugin in " + folder + " cannot be loaded (" + e.getMessage() + "). Rebuild or remove it.", e);
        }
    }

    /** A plugin keeps its name when Furrow gains a method of that name, which then gives way. */
    static List<Analysis> withoutShadowed(List<Analysis> analyses) {
        Set<String> ofPlugins = analyses.stream()
                .filter(each -> !isBuiltIn(each))
                .map(Analysis::method)
                .filter(method -> !RESERVED.contains(method))
                .collect(Collectors.toSet());
        return analyses.stream()
                .filter(each -> !isBuiltIn(each) || !ofPlugins.contains(each.method()))
                .toList();
    }

    private static boolean isBuiltIn(Analysis analysis) {
        return analysis.getClass().getName().startsWith(Analyses.class.getPackageName() + ".internal.");
    }

    private static List<Analysis> load(ClassLoader loader) {
        return ImmutableList.copyOf(ServiceLoader.load(Analysis.class, loader));
    }
}
