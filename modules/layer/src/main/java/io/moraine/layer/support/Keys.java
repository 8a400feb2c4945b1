package io.moraine.layer.support;

import io.moraine.InputException;
import io.moraine.support.text.Formatting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * Matches the keys of two tables: as text, then ignoring case, spaces and leading zeros, then accents too, where that
 * stays one-to-one.
 */
public final class Keys {
    private static final int AMBIGUOUS = -2;
    private static final Pattern SPACES = Pattern.compile("[\\s_]+");
    private static final Pattern PADDING = Pattern.compile("^0+(?=\\d)|(?<=\\d)\\.0+$");

    /** The summary level and variant that the US Census Bureau puts before a code, as in 0500000US01001. */
    private static final Pattern CENSUS_PREFIX = Pattern.compile("^\\s*\\d{3}(?:[0-9A-Z]{2}){1,2}US(?=\\d)");

    private Keys() {}

    /**
     * Normalises a key's case, spaces and leading zeros. Underscores count as spaces, because GAL and GWT files write
     * spaces so.
     */
    static String loose(String key) {
        return PADDING.matcher(
                        SPACES.matcher(NumberText.plain(key)).replaceAll("").toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    /**
     * Normalises a key further than {@link #loose}: without accents, the prefix of a Census GEO_ID or hyphens between
     * letters, and with one kind of apostrophe.
     */
    static String folded(String key) {
        String plain = StringUtils.stripAccents(loose(CENSUS_PREFIX.matcher(key).replaceFirst("")));
        return StringUtils.replaceEach(plain, new String[] {"ß", "ø", "æ", "œ", "ı", "đ", "’", "`"}, new String[] {
                    "ss", "o", "ae", "oe", "i", "d", "'", "'"
                })
                .replaceAll("(?<=\\p{L})[-‐–](?=\\p{L})", "");
    }

    /** The text of each row; empty where there is none. */
    public static List<String> of(Layer layer, Column column) {
        return IntStream.range(0, layer.size())
                .mapToObj(row -> Objects.requireNonNullElse(column.text(row), ""))
                .toList();
    }

    /**
     * Returns the column of codes, or the column of its Stata value labels if only those match any of {@code others}.
     */
    public static Column codesOrLabels(Layer layer, Column codes, List<String> others) {
        Predicate<Column> matches = column -> Arrays.stream(match(
                        of(layer, column).stream().distinct().toList(),
                        others.stream().distinct().toList()))
                .anyMatch(place -> place >= 0);
        return Fields.findExactly(layer, codes.name() + "_label")
                .filter(labels -> !matches.test(codes) && matches.test(labels))
                .orElse(codes);
    }

    /** Returns the key of each row, and refuses a key that occurs twice. */
    public static List<String> unique(Layer layer, Column column) {
        return unique(layer, column, of(layer, column), "");
    }

    /**
     * Returns the key of each feature, and refuses a key that occurs twice with the advice to dissolve its features.
     */
    public static List<String> ofFeatures(Layer layer, Column column) {
        return ofFeatures(layer, column, row -> true);
    }

    /**
     * Returns the key of each feature, and refuses a key that occurs twice among the {@code used} rows. An unused row
     * gets an empty key where it would repeat another.
     */
    public static List<String> ofFeatures(Layer layer, Column column, IntPredicate used) {
        List<String> keys = new ArrayList<>(of(layer, column));
        if (!IntStream.range(0, keys.size()).allMatch(used)) {
            Set<String> taken = new HashSet<>();
            IntStream.range(0, keys.size())
                    .filter(used)
                    .forEach(row -> taken.add(keys.get(row).strip()));
            IntStream.range(0, keys.size())
                    .filter(row -> !used.test(row) && !taken.add(keys.get(row).strip()))
                    .forEach(row -> keys.set(row, ""));
        }
        return unique(layer, column, keys, " If those rows are one region, give {--dissolve " + column.name() + "}.");
    }

    private static List<String> unique(Layer layer, Column column, List<String> keys, String remedy) {
        Map<String, Integer> seen = new HashMap<>();
        for (int row = 0; row < keys.size(); row++) {
            Integer earlier =
                    keys.get(row).isBlank() ? null : seen.put(keys.get(row).strip(), row);
            if (earlier != null) {
                throw new InputException("Field " + column.name() + " of " + layer.name() + " has the duplicate key '"
                        + keys.get(row) + "', in rows " + (earlier + 1) + " and " + (row + 1)
                        + ". A key must identify one row." + remedy);
            }
        }
        return keys;
    }

    /** Returns the index in {@code others} of each of {@code keys}, or -1. */
    public static int[] match(List<String> keys, List<String> others) {
        Map<String, Integer> exact = index(others, key -> key);
        int[] places = keys.stream()
                .mapToInt(key -> Math.max(-1, exact.getOrDefault(key, -1)))
                .toArray();
        for (UnaryOperator<String> form : List.<UnaryOperator<String>>of(Keys::loose, Keys::folded)) {
            if (Arrays.stream(places).anyMatch(place -> place < 0)) {
                Map<String, Integer> theirs = index(others, form);
                index(keys, form).forEach((key, place) -> {
                    if (place >= 0 && places[place] < 0) {
                        places[place] = Math.max(-1, theirs.getOrDefault(key, -1));
                    }
                });
            }
        }
        return places;
    }

    private static Map<String, Integer> index(List<String> keys, UnaryOperator<String> form) {
        Map<String, Integer> index = new HashMap<>();
        for (int k = 0; k < keys.size(); k++) {
            if (!keys.get(k).isBlank()) {
                index.merge(form.apply(keys.get(k)), k, (a, b) -> AMBIGUOUS);
            }
        }
        return index;
    }

    /**
     * Inverts a matching: returns, for each of the {@code count} other keys, the index of the key that was matched to
     * it, or -1.
     */
    public static int[] invert(int[] places, int count) {
        int[] inverse = new int[count];
        Arrays.fill(inverse, -1);
        for (int k = 0; k < places.length; k++) {
            if (places[k] >= 0) {
                inverse[places[k]] = k;
            }
        }
        return inverse;
    }

    public static List<String> unmatched(List<String> keys, int[] places) {
        return IntStream.range(0, places.length)
                .filter(k -> places[k] < 0)
                .mapToObj(keys::get)
                .toList();
    }

    /** Lists unmatched keys for a message, each with the most similar candidate. */
    public static String describe(List<String> keys, List<String> candidates) {
        return Formatting.list(
                keys.size(),
                k -> "'" + keys.get(k) + "'"
                        + nearest(keys.get(k), candidates)
                                .map(near -> " (nearest: '" + near + "')")
                                .orElse(""));
    }

    /** The candidate that the fewest edits turn the word into, if it is at all alike. */
    public static Optional<String> nearest(String word, List<String> candidates) {
        String wanted = loose(word);
        ToIntFunction<String> edits =
                candidate -> LevenshteinDistance.getDefaultInstance().apply(wanted, loose(candidate));
        return candidates.stream()
                .min(Comparator.comparingInt(edits))
                .filter(best -> edits.applyAsInt(best) <= 0.67 * Math.max(wanted.length(), best.length()));
    }
}
