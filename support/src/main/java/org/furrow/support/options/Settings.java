package org.furrow.support.options;

import java.util.function.Consumer;

/** The fields of an immutable request, each written once with its default. They are set only in a fresh copy. */
public abstract class Settings<S extends Settings<S>> implements Cloneable {
    /** A copy with this change. */
    @SuppressWarnings("unchecked")
    public final S with(Consumer<S> change) {
        try {
            S copy = (S) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
