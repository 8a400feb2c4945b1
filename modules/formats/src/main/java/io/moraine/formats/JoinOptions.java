package io.moraine.formats;

import io.moraine.layer.support.KeyMatching;
import java.util.Objects;
import java.util.StringJoiner;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * How {@link Layers#join(SimpleFeatureCollection, String, SimpleFeatureCollection, String, JoinOptions) Layers.join}
 * matches the rows of a table to features. Instances are immutable: start from {@link #defaults()}, and use the copy
 * that each method returns.
 *
 * <pre>{@code
 * JoinOptions options = JoinOptions.defaults().nearest().where("unit = 'EUR'");
 * }</pre>
 */
public final class JoinOptions {
    final KeyMatching matching;
    final boolean shared;

    final @Nullable String filter;

    private JoinOptions(KeyMatching matching, boolean shared, @Nullable String filter) {
        this.filter = filter;
        this.matching = matching;
        this.shared = shared;
    }

    /**
     * Returns the default options: all rows are used, and each feature has a key of its own. Keys are matched as text;
     * then ignoring case, spaces, underscores and leading zeros; then ignoring accents and hyphens too. Each looser
     * step applies only where it pairs one key with one other.
     *
     * @return the default options
     */
    public static JoinOptions defaults() {
        return new JoinOptions(KeyMatching.EXACT, false, null);
    }

    /**
     * Also pairs the keys that remain unmatched, where each is the other's one most similar key. One must contain the
     * other, as "Cook County" contains "Cook", abbreviate it with a dot, or differ from it in at most one letter in
     * eight. Their digits must be the same. This is off by default.
     *
     * <p>An analysis of the joined features lists these pairs in a warning. Check it: "Niger" is paired with "Nigeria"
     * if neither has a match of its own.
     *
     * @return a copy of these options with that change
     */
    public JoinOptions nearest() {
        return new JoinOptions(KeyMatching.NEAREST, shared, filter);
    }

    /**
     * Lets several features have the same key, as the parts of a region do before they are dissolved. They all get the
     * same row. By default a repeated key is an error.
     *
     * @return a copy of these options with that change
     */
    public JoinOptions sharedKeys() {
        return new JoinOptions(matching, true, filter);
    }

    /**
     * Uses only the rows of the table that pass a filter, such as those of one indicator. By default all rows are used.
     * The filter replaces any earlier one, and is not parsed until the join.
     *
     * @param ecql a filter on the table's fields in GeoTools' ECQL, such as {@code unit = 'EUR'}
     * @return a copy of these options with that change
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
