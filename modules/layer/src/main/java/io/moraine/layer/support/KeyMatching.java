package io.moraine.layer.support;

import io.moraine.InputException;
import io.moraine.support.text.Formatting;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How far keys may differ and still match. */
public enum KeyMatching {
    /** Only the differences that {@link Keys#match} ignores, such as case and accents. */
    EXACT,
    /** As {@link #EXACT}, and then also the remaining pairs of keys that are each other's single nearest. */
    NEAREST;

    private static final long MOST_PAIRS = 100_000_000;
    /**
     * One edit is allowed in this many letters. More edits would match Iran with Iraq, and North Korea with South
     * Korea.
     */
    private static final int LETTERS_PER_EDIT = 8;

    /**
     * Returns the index in {@code others} of each of {@code keys}, or -1. Every pair that needed a guess is reported.
     */
    public int[] match(List<String> keys, List<String> others, Consumer<String> warn) {
        int[] places = Keys.match(keys, others);
        if (this == NEAREST) {
            int[] exactMatches = places.clone();
            List<String> foldedKeys = keys.stream().map(Keys::folded).toList();
            List<String> foldedOthers = others.stream().map(Keys::folded).toList();
            // Repeat, because matching one pair may leave another key with a single candidate, as matching West
            // Virginia does for Virginia.
            boolean progress = true;
            while (progress) {
                progress = pairOff(foldedKeys, foldedOthers, places);
            }
            List<String> pairs = IntStream.range(0, places.length)
                    .filter(k -> places[k] != exactMatches[k])
                    .mapToObj(k -> "'" + keys.get(k) + "' = '" + others.get(places[k]) + "'")
                    .toList();
            if (!pairs.isEmpty()) {
                warn.accept("Matched as nearest, so check them: " + String.join(", ", pairs) + ".");
            }
        }
        return places;
    }

    private static boolean pairOff(List<String> foldedKeys, List<String> foldedOthers, int[] places) {
        int[] left = unmatched(places);
        int[] right = unmatched(Keys.invert(places, foldedOthers.size()));
        if ((long) left.length * right.length > MOST_PAIRS) {
            throw new InputException("Too many keys are unmatched for {--match nearest}, which compares at most "
                    + Formatting.count(MOST_PAIRS, "pair") + ". Check {--id}.");
        }
        boolean progress = false;
        for (int k : left) {
            int best = nearest(foldedKeys.get(k), foldedOthers, right);
            if (best >= 0 && nearest(foldedOthers.get(best), foldedKeys, left) == k) {
                places[k] = best;
                progress = true;
            }
        }
        return progress;
    }

    private static int[] unmatched(int[] places) {
        return IntStream.range(0, places.length).filter(k -> places[k] < 0).toArray();
    }

    /**
     * Returns the single nearest candidate, or -1. Containment ranks above any edit distance, and a longer contained
     * key above a shorter.
     */
    private static int nearest(String key, List<String> all, int[] candidates) {
        int contained = best(candidates, c -> {
            String other = all.get(c);
            int shorter = Math.min(key.length(), other.length());
            return shorter > 1 && (contains(key, other) || contains(other, key)) && sameDigits(key, other)
                    ? -shorter
                    : Integer.MAX_VALUE;
        });
        if (contained != -1) {
            return Math.max(-1, contained);
        }
        return Math.max(-1, best(candidates, c -> {
            String other = all.get(c);
            int edits = new LevenshteinDistance(Math.max(key.length(), other.length()) / LETTERS_PER_EDIT)
                    .apply(key, other);
            return edits >= 0 && !key.isEmpty() && sameDigits(key, other) ? edits : Integer.MAX_VALUE;
        }));
    }

    /** Whether a key is within a longer one. A dot in it, as in "Kab. Kediri", stands for the rest of a word. */
    private static boolean contains(String longer, String key) {
        int dot = key.indexOf('.');
        return longer.contains(key)
                || (dot > 0
                        && longer.length() >= key.length() - 1
                        && longer.startsWith(key.substring(0, dot))
                        && longer.endsWith(key.substring(dot + 1)));
    }

    /**
     * Whether two keys have the same digits. Codes that differ in a digit are different places, however similar they
     * look.
     */
    private static boolean sameDigits(String a, String b) {
        return a.replaceAll("\\D", "").equals(b.replaceAll("\\D", ""));
    }

    /** The candidate of least cost; -1 if there is none, and -2 if two tie. */
    private static int best(int[] candidates, IntUnaryOperator cost) {
        int best = -1;
        int least = Integer.MAX_VALUE;
        for (int candidate : candidates) {
            int own = cost.applyAsInt(candidate);
            if (own <= least && own < Integer.MAX_VALUE) {
                best = own < least ? candidate : -2;
                least = own;
            }
        }
        return best;
    }
}
