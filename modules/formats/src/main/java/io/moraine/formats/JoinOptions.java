package io.moraine.formats;

import io.moraine.layer.support.KeyMatching;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** How to match the keys of a join. Immutable: each method returns a changed copy. */
public final class JoinOptions {
    final KeyMatching matching;
    final boolean shared;

    final @Nullable String filter;

    private JoinOptions(KeyMatching matching, boolean shared, @Nullable String filter) {
        this.filter = filter;
        this.matching = matching;
        this.shared = shared;
    }

    /** One row for one feature, ignoring case, spaces, leading zeros and accents where that stays one-to-one. */
    public static JoinOptions defaults() {
        return new JoinOptions(KeyMatching.EXACT, false, null);
    }

    /**
     * Also pairs the remaining keys that are each other's nearest, such as "Cook" and "Cook County". A warning lists
     * them.
     */
    public JoinOptions nearest() {
        return new JoinOptions(KeyMatching.NEAREST, shared, filter);
    }

    /** Lets several features have the same key, as the parts of a region do before they are dissolved. */
    public JoinOptions sharedKeys() {
        return new JoinOptions(matching, true, filter);
    }

    /**
     * Uses only some rows of the table, such as those of one indicator. By default all are used.
     *
     * @param ecql a filter on the table's fields in GeoTools' ECQL, such as {@code unit = 'EUR'}
     * @return the changed options
     */
    public JoinOptions where(String ecql) {
        return new JoinOptions(matching, shared, Objects.requireNonNull(ecql, "ecql"));
    }

    /** {@return the options that differ from the defaults, for a log} The form may change between releases. */
    @Override
    public String toString() {
        var text = new StringJoiner(", ", "JoinOptions[", "]");
        if (matching == KeyMatching.NEAREST) {
            text.add("nearest");
        }
        if (shared) {
            text.add("sharedKeys");
        }
        if (filter != null) {
            text.add("where=" + filter);
        }
        return text.toString();
    }
}
