package org.furrow.catalogue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.furrow.support.files.AtomicFiles;
import org.furrow.support.files.FileReads;
import org.furrow.support.text.Digest;
import org.furrow.support.text.Words;

/** A folder of plans, each recorded in {@code <plan ID>/plan.json}. A record is written once and never replaced. */
public final class PlanStore {
    private static final String FILE = "plan.json";

    private final Path plans;

    private PlanStore(Path plans) {
        this.plans = plans;
    }

    /** The plans in this folder, which is created when the first is saved. */
    public static PlanStore at(Path plans) {
        return new PlanStore(plans);
    }

    /**
     * Records a plan and returns its folder. If the same plots are on record already, that record stands.
     *
     * @throws InputException if that record is damaged, or has another corner, border, plot size or names of factors
     */
    public Path save(Plan plan) {
        return save(new PlanFile(plan, List.of()));
    }

    /** As {@link #save(Plan)}, and keeps the design's blocks as they were before randomization for {@link #design}. */
    public Path save(Plan plan, Design design) {
        if (!design.id().equals(plan.design().id())) {
            throw new IllegalArgumentException("Plan " + plan.id() + " was not made from " + design.id());
        }
        return save(new PlanFile(plan, design.blocks()));
    }

    private Path save(PlanFile content) {
        Plan plan = content.plan();
        Path folder = folder(plan.id());
        if (Files.exists(plans) && !Files.isDirectory(plans)) {
            throw new InputException(plans + " is a file, not a folder. Name a folder with --plans.");
        }
        Path file = folder.resolve(FILE);
        boolean created = !Files.exists(file) && AtomicFiles.create(file, content.bytes());
        Plan saved = created ? plan : load(plan.id());
        if (!saved.factors().equals(plan.factors())) {
            throw new InputException(
                    "Plan " + plan.id() + " is already saved with the same plots, but with factors named "
                            + Words.list(saved.structure().factorNames())
                            + ", and a saved plan is never changed. Choose another --seed or"
                            + " --plans folder, or remove " + folder + " if it has not been used.");
        }
        if (!fields(saved).equals(fields(plan))) {
            throw new InputException("Plan " + plan.id() + " is already saved with the same plots but another"
                    + " starting corner, numbering, border or plot size, or other skipped places, and a saved plan is never changed. Choose"
                    + " another --seed or --plans folder, or remove " + folder + " if it has not been used.");
        }
        return folder;
    }

    private static List<Field> fields(Plan plan) {
        return plan.sites().stream().map(plan::fieldOf).toList();
    }

    /**
     * The plan with this ID, in any case, if it is here.
     *
     * @throws InputException if its record is damaged, edited or of a newer format
     */
    public Optional<Plan> find(String id) {
        return read(id).map(PlanFile::plan);
    }

    /** As {@link #find}, but a plan that is not here is refused, with the nearest ID that is. */
    public Plan load(String id) {
        return find(id).orElseThrow(() -> new InputException("There is no plan '" + id + "' in " + plans + ". "
                + Words.nearest(id, ids().stream())
                        .map(nearest -> "The nearest there is " + nearest + ".")
                        .orElse("That folder holds no plans; name the right one with --plans.")));
    }

    /** The IDs of the saved plans, in alphabetical order. */
    public List<String> ids() {
        return FileReads.children(plans).stream()
                .filter(folder -> Files.isRegularFile(folder.resolve(FILE)))
                .map(folder -> String.valueOf(folder.getFileName()))
                .filter(Digest.ID.asMatchPredicate())
                .sorted()
                .toList();
    }

    /** The folder that holds, or would hold, a plan. It is always directly inside this store. */
    public Path folder(String id) {
        String name = Words.lower(id);
        if (!Digest.ID.matcher(name).matches()) {
            throw new InputException("'" + id + "' is not a plan ID. One looks like lattice-49-2-k3m9xw2p.");
        }
        return plans.resolve(name);
    }

    /**
     * The design with this ID, if a saved plan was made from it. Where the plan was saved without its design, the
     * treatments are numbered as the entries fell at the first site.
     */
    public Optional<Design> design(String designId) {
        String wanted = Words.lower(designId);
        return ids().stream()
                .filter(id -> Digest.stem(id).equals(wanted))
                .findFirst()
                .flatMap(this::read)
                .map(PlanFile::design);
    }

    private Optional<PlanFile> read(String id) {
        String name = Words.lower(id);
        return Optional.of(name)
                .filter(Digest.ID.asMatchPredicate())
                .map(valid -> plans.resolve(valid).resolve(FILE))
                .filter(Files::exists)
                .map(file -> PlanFile.read(file, name));
    }
}
