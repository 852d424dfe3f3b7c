package org.furrow.site.internal.app;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.support.files.AtomicFiles;
import org.furrow.support.files.FileReads;
import org.furrow.support.text.NaturalOrder;
import org.furrow.templates.FieldKit;

/** The one folder whose files the app serves. A link that leads out of it is not followed. */
final class PlansFolder {
    static final String RECORD = "plan.json";

    private static final String COMMAND = "command.txt";
    private static final String UPLOADS = "uploads";
    private static final int KEY_LENGTH = 16;
    private static final Pattern KEY = Pattern.compile("[0-9a-f]{" + KEY_LENGTH + "}");

    private final Path root;
    private final PlanStore store;

    PlansFolder(Path plans) {
        root = plans.toAbsolutePath().normalize();
        store = PlanStore.at(root);
    }

    Path path() {
        return root;
    }

    List<String> ids() {
        return store.ids().stream()
                .filter(id -> holds(store.folder(id).resolve(RECORD)))
                .toList();
    }

    /** The plan with one of the {@link #ids}. */
    Plan load(String id) {
        return store.load(id);
    }

    Instant savedAt(String id) {
        Path record = store.folder(id).resolve(RECORD);
        return FileReads.of(record, () -> Files.getLastModifiedTime(record).toInstant());
    }

    /** Saves what {@code furrow plan} saves, and the command that makes the plan. */
    synchronized void save(Plan plan, Design design, String command) {
        Path folder = store.save(plan, design);
        FieldKit.write(store.load(plan.id()), folder);
        if (!Files.exists(folder.resolve(COMMAND), LinkOption.NOFOLLOW_LINKS)) {
            AtomicFiles.write(folder.resolve(COMMAND), (command + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    /** The command that makes a plan; empty if the plan was not made in the app. */
    String command(String id) {
        return read(id, COMMAND)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8).strip())
                .orElse("");
    }

    Optional<byte[]> read(String id, String name) {
        Path file = store.folder(id).resolve(name);
        return holds(file) ? Optional.of(bytes(file)) : Optional.empty();
    }

    /** Keeps files together under a key made from their names and contents, so the same ones are kept only once. */
    synchronized String keep(List<Upload> uploads) {
        Map<String, byte[]> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Upload upload : uploads) {
            String name = upload.name();
            for (int copy = 2; named.containsKey(name); copy++) {
                name = upload.name(copy);
            }
            named.put(name, upload.bytes());
        }
        Hasher hasher = Hashing.sha256().newHasher();
        named.forEach((name, bytes) -> hasher.putString(name + "/" + bytes.length + "/", StandardCharsets.UTF_8)
                .putBytes(bytes));
        HashCode hash = hasher.hash();
        while (!keep(named, root.resolve(UPLOADS).resolve(key(hash)))) {
            hash = Hashing.sha256().hashBytes(hash.asBytes());
        }
        return key(hash);
    }

    private static String key(HashCode hash) {
        return hash.toString().substring(0, KEY_LENGTH);
    }

    /** Adds what a folder lacks, unless someone has changed a copy that was kept there. Nothing is replaced. */
    private static boolean keep(Map<String, byte[]> named, Path folder) {
        Map<Path, byte[]> missing = new LinkedHashMap<>();
        for (Map.Entry<String, byte[]> upload : named.entrySet()) {
            Path file = folder.resolve(upload.getKey());
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                missing.put(file, upload.getValue());
            } else if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    || !Arrays.equals(bytes(file), upload.getValue())) {
                return false;
            }
        }
        missing.forEach(AtomicFiles::write);
        return true;
    }

    /** The files that were kept under a key, by name. */
    List<Path> kept(String key) {
        List<Path> files =
                KEY.matcher(key).matches() ? list(root.resolve(UPLOADS).resolve(key)) : List.of();
        if (files.isEmpty()) {
            throw Refusal.notFound("These sheets are not in " + root + ". Upload them again.");
        }
        return files;
    }

    private List<Path> list(Path folder) {
        return FileReads.children(folder).stream()
                .filter(file -> !String.valueOf(file.getFileName()).startsWith(".") && holds(file))
                .sorted(Comparator.comparing(Path::toString, NaturalOrder.OF_TEXT))
                .toList();
    }

    private static byte[] bytes(Path file) {
        return FileReads.of(file, () -> Files.readAllBytes(file));
    }

    private boolean holds(Path file) {
        try {
            return Files.isRegularFile(file) && file.toRealPath().startsWith(root.toRealPath());
        } catch (IOException gone) {
            return false;
        }
    }
}
