package org.furrow.templates.internal;

import freemarker.cache.ClassTemplateLoader;
import freemarker.cache.FileTemplateLoader;
import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.TemplateLoader;
import freemarker.cache.TemplateNameFormat;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapper;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModelException;
import freemarker.template.Version;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.support.files.FileReads;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Renders Freemarker templates, the same way in every locale, with every value escaped as HTML. Safe to share between
 * threads.
 *
 * <p>A template's name is its path below the resource folder {@code org/furrow/templates} of any module. A template
 * reads the components of <em>public</em> records as properties, and can call the methods of {@link Numbers} and {@link
 * Words}: {@code ${numbers.fixed(mean, 2)}}, {@code ${words.count(n, "plot")}}. A bare number is written plainly, with
 * no thousands separator. The frame of a page is in {@code page.ftlh}.
 */
public final class Templates {
    private static final String RESOURCES = "/org/furrow/templates/";
    private static final Version VERSION = Configuration.VERSION_2_3_34;
    /** Only a link leads out of the user's folder: a template's name cannot, by ".." or a backslash. */
    private static final boolean FOLLOW_LINKS = true;

    private static final TemplateLoader OWN = new ClassTemplateLoader(Templates.class, RESOURCES);
    private static final Templates BUILT_IN = new Templates(OWN, null);

    private final Configuration configuration = new Configuration(VERSION);
    private final @Nullable Path overrides;

    private Templates(TemplateLoader loader, @Nullable Path overrides) {
        this.overrides = overrides;
        DefaultObjectWrapper wrapper = new DefaultObjectWrapperBuilder(VERSION).build();
        configuration.setObjectWrapper(wrapper);
        configuration.setTemplateLoader(loader);
        configuration.setTemplateNameFormat(TemplateNameFormat.DEFAULT_2_4_0);
        configuration.setLocalizedLookup(false);
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        configuration.setLocale(Locale.ROOT);
        configuration.setDefaultEncoding(StandardCharsets.UTF_8.name());
        configuration.setURLEscapingCharset(StandardCharsets.UTF_8.name());
        configuration.setOutputFormat(HTMLOutputFormat.INSTANCE);
        configuration.setNumberFormat("c");
        configuration.setBooleanFormat("c");
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setAPIBuiltinEnabled(false);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        configuration.setFallbackOnNullLoopVariable(false);
        try {
            TemplateHashModel statics = wrapper.getStaticModels();
            configuration.setSharedVariable("numbers", statics.get(Numbers.class.getName()));
            configuration.setSharedVariable("words", statics.get(Words.class.getName()));
        } catch (TemplateModelException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Furrow's own templates. */
    public static Templates builtIn() {
        return BUILT_IN;
    }

    /** Furrow's templates, except that a file of the same name in the user's folder takes the place of any of them. */
    public static Templates overriddenBy(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException("There is no template folder " + folder + ". Check its name.");
        }
        List<Path> replacements = replacements(folder);
        for (Path file : replacements) {
            if (!Files.isReadable(file)) {
                throw new InputException("The template " + file
                        + (Files.exists(file) ? " may not be read." : " is a link that leads nowhere.")
                        + " Mend it, or take it out of the folder.");
            }
        }
        if (replacements.stream().noneMatch(Files::isRegularFile)) {
            throw new InputException("No file in " + folder + " has the name of one of Furrow's templates. Keep their"
                    + " folders: the labels' template, for one, is " + folder.resolve("kit/labels.ftlh") + ".");
        }
        TemplateLoader users = FileReads.of(folder, () -> new FileTemplateLoader(folder.toFile(), FOLLOW_LINKS));
        return new Templates(new MultiTemplateLoader(new TemplateLoader[] {users, OWN}), folder);
    }

    /** The files, folders and links, two levels deep, that are named as one of Furrow's own. */
    private static List<Path> replacements(Path folder) {
        return children(folder)
                .flatMap(child -> Stream.concat(Stream.of(child), children(child)))
                .filter(file -> {
                    String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                    return Templates.class.getResource(RESOURCES + name) != null;
                })
                .toList();
    }

    private static Stream<Path> children(Path folder) {
        String[] names = folder.toFile().list();
        return names == null ? Stream.empty() : Stream.of(names).sorted().map(folder::resolve);
    }

    /** The text of one of Furrow's own templates. */
    public static String source(String name) {
        return FileReads.resource(Templates.class, RESOURCES + name);
    }

    /**
     * Fills in a template.
     *
     * @param model a public record or a map, whose components or keys are the template's variables
     * @throws InputException if the user's templates are in use and one has a fault
     */
    public String render(String name, Object model) {
        StringWriter text = new StringWriter();
        try {
            configuration.getTemplate(name).process(model, text);
        } catch (ParseException e) {
            throw fault(e.getTemplateName(), e.getLineNumber(), e.getEditorMessage(), e);
        } catch (TemplateException e) {
            if (e.getCause() instanceof ParseException cause) {
                throw fault(cause.getTemplateName(), cause.getLineNumber(), cause.getEditorMessage(), e);
            }
            throw fault(e.getTemplateSourceName(), e.getLineNumber(), e.getMessageWithoutStackTop(), e);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the template " + name, e);
        }
        return text.toString();
    }

    private RuntimeException fault(String template, @Nullable Integer line, String message, Exception cause) {
        // Freemarker's tips for template authors follow a line of dashes.
        String problem = message.split("\\R+----", 2)[0].replaceAll("\\s+", " ").strip();
        String where = "The template " + template + " has a fault" + (line == null ? "" : " in line " + line);
        return overrides == null
                ? new IllegalStateException(where + ": " + problem, cause)
                : new InputException(where + ": " + problem + " Correct your templates in " + overrides + ".", cause);
    }
}
