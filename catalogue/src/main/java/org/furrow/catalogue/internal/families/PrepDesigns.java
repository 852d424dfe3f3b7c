package org.furrow.catalogue.internal.families;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Digest;

/** Partially replicated and sparse designs. Each is the layout of its own plan's fields, so it is known but never rebuilt. */
public final class PrepDesigns implements DesignFamily {
    private static final Pattern FORM = Pattern.compile("(p-rep|sparse)(?:-[0-9]{1,6}){2,3}-" + Digest.PATTERN);

    @Override
    public Optional<Design> build(String id, Function<String, Optional<Design>> bases) {
        Matcher parts = FORM.matcher(id);
        if (parts.matches()) {
            throw new InputException(id
                    + " was laid out for the fields of one plan, and has no use apart from it. Use that plan's ID, which has one more part; or lay out another with 'furrow plan "
                    + parts.group(1) + "'.");
        }
        return Optional.empty();
    }
}
