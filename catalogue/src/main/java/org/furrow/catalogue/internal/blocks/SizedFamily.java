package org.furrow.catalogue.internal.blocks;

import java.util.Optional;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.internal.DesignFamily;

/** A family whose IDs have one {@link IdForm}. */
abstract class SizedFamily implements DesignFamily {
    private final IdForm form;

    SizedFamily(IdForm form) {
        this.form = form;
    }

    /** The design of these sizes, in the order of the ID. */
    abstract Design build(int[] sizes);

    @Override
    public Optional<Design> build(String id) {
        return form.parse(id).map(this::build);
    }

    @Override
    public Stream<String> idsNear(String id) {
        return form.sizesNear(id).filter(this::exists).map(form::id);
    }

    private boolean exists(int[] sizes) {
        try {
            build(sizes);
            return true;
        } catch (InputException impossible) {
            return false;
        }
    }
}
