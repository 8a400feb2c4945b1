package io.moraine.formats;

import io.moraine.layer.spi.Matching;

/** How to match the keys of a join. Immutable: each method returns a changed copy. */
public final class JoinOptions {
    final Matching matching;
    final boolean shared;

    private JoinOptions(Matching matching, boolean shared) {
        this.matching = matching;
        this.shared = shared;
    }

    /** One row for one feature, ignoring case, spaces, leading zeros and accents where that stays one-to-one. */
    public static JoinOptions defaults() {
        return new JoinOptions(Matching.EXACT, false);
    }

    /**
     * Also pairs the remaining keys that are each other's nearest, such as "Cook" and "Cook County". A warning lists
     * them.
     */
    public JoinOptions nearest() {
        return new JoinOptions(Matching.NEAREST, shared);
    }

    /** Lets several features have the same key, as the parts of a region do before they are dissolved. */
    public JoinOptions sharedKeys() {
        return new JoinOptions(matching, true);
    }
}
