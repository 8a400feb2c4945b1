package io.moraine.analysis.internal.study;

import io.moraine.InputException;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Fields;
import io.moraine.layer.spi.Keys;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.PairList;
import io.moraine.spi.IntList;
import io.moraine.spi.text.Words;
import io.moraine.weights.internal.Distances;
import io.moraine.weights.internal.ListedDistances;
import io.moraine.weights.internal.SparseWeights;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns pairs of ids into weights or distances among the rows of a sample. */
final class PairMatcher {
    private final Sample sample;
    private final PairList pairs;
    private final String noun;
    private final List<String> keys;
    /** For each id of the pairs, its row in the layer or -1. */
    private final int[] rowOfId;

    private final int[] idOfRow;

    private PairMatcher(Sample sample, Layer table, String noun) {
        this.sample = sample;
        this.pairs = PairList.of(table);
        this.noun = noun;
        keys = keys();
        rowOfId = Keys.match(pairs.ids(), keys);
        idOfRow = Keys.invert(rowOfId, keys.size());
    }

    private List<String> keys() {
        Layer layer = sample.layer();
        Optional<Column> field = sample.request()
                .find(Settings.ID)
                .map(id -> Fields.require(layer, id))
                .or(() -> Optional.ofNullable(pairs.idField()).flatMap(id -> Fields.find(layer, id)));
        if (field.isPresent()) {
            return Keys.unique(layer, field.get());
        }
        int first = pairs.ids().contains("0") ? 0 : 1;
        List<String> numbers = IntStream.range(first, first + layer.size())
                .mapToObj(Integer::toString)
                .toList();
        if (noun.equals("distance") || pairs.idField() != null || !new HashSet<>(numbers).containsAll(pairs.ids())) {
            throw new InputException("Give --id to name the field of " + layer.name() + " that holds the ids of "
                    + pairs.source() + ": " + Words.list(pairs.ids()) + ".");
        }
        sample.warn(pairs.source() + " names no id field, so its ids were taken as row numbers from " + first
                + ". Give --id if they are the values of a field.");
        return numbers;
    }

    static SparseWeights weights(Sample sample, Layer table) {
        var matcher = new PairMatcher(sample, table, "weight");
        List<String> unknown = Keys.unmatched(matcher.pairs.ids(), matcher.rowOfId);
        if (!unknown.isEmpty()) {
            throw new InputException(table.name() + " has " + Words.count(unknown.size(), "id") + " that "
                    + sample.layer().name() + " lacks: "
                    + Keys.describe(unknown, Keys.unmatched(matcher.keys, matcher.idOfRow)) + ". Check --id.");
        }
        SparseWeights weights = matcher.entries(false);
        if (!weights.isSymmetric()) {
            sample.warn("The weights in " + table.name()
                    + " are not symmetric. They were used as given, with no link where a value is absent.");
        }
        return weights;
    }

    static Distances distances(Sample sample, Layer table) {
        var matcher = new PairMatcher(sample, table, "distance");
        List<String> spare = Keys.unmatched(matcher.pairs.ids(), matcher.rowOfId);
        List<String> lacking = Arrays.stream(sample.rows())
                .filter(row -> matcher.idOfRow[row] < 0)
                .mapToObj(matcher.keys::get)
                .toList();
        if (!lacking.isEmpty() && !(matcher.pairs.sparse() && spare.isEmpty())) {
            throw new InputException(table.name() + " has no distances for " + Words.count(lacking.size(), "feature")
                    + ": " + Keys.describe(lacking, spare) + ". Check --id and the spelling.");
        }
        if (!spare.isEmpty()) {
            sample.warn("Not in the layer, and so unused: " + Words.count(spare.size(), "id") + " of " + table.name()
                    + " (" + Words.list(spare) + ").");
        }
        SparseWeights given = matcher.entries(true);
        SparseWeights whole = matcher.pairs.sparse() ? given : matcher.complete(new ListedDistances(given));
        if (!whole.isSymmetric()) {
            sample.warn("The distances in " + table.name()
                    + " are not symmetric. They were used as given, from row to column.");
        }
        return new ListedDistances(whole);
    }

    /** The off-diagonal pairs among the sample's rows. A pair may repeat only with the same value. */
    private SparseWeights entries(boolean keepZeros) {
        int[] place = Keys.invert(sample.rows(), keys.size());
        int[] index =
                Arrays.stream(rowOfId).map(row -> row < 0 ? -1 : place[row]).toArray();
        Map<Long, Integer> seen = new HashMap<>();
        var kept = new IntList();
        for (int k = 0; k < pairs.values().length; k++) {
            double value = pairs.values()[k];
            if (value < 0 || Double.isInfinite(value)) {
                throw new InputException(describe(k) + " is " + value + ". It must be finite and not negative.");
            }
            int i = index[pairs.from()[k]];
            int j = index[pairs.to()[k]];
            if (i >= 0 && i == j && value != 0) {
                sample.warn(pairs.source() + " has " + noun + "s from a feature to itself, which were ignored.");
            }
            if (i >= 0 && j >= 0 && i != j && (keepZeros || value > 0)) {
                Integer earlier = seen.putIfAbsent((long) i * place.length + j, k);
                if (earlier == null) {
                    kept.add(k);
                } else if (pairs.values()[earlier] != value) {
                    throw new InputException(
                            describe(k) + " is given twice, as " + pairs.values()[earlier] + " and " + value + ".");
                }
            }
        }
        int[] all = kept.toArray();
        return SparseWeights.directed(
                sample.rows().length,
                Arrays.stream(all).map(k -> index[pairs.from()[k]]).toArray(),
                Arrays.stream(all).map(k -> index[pairs.to()[k]]).toArray(),
                Arrays.stream(all).mapToDouble(k -> pairs.values()[k]).toArray());
    }

    private String describe(int k) {
        return "In " + pairs.source() + ", the " + noun + " from '"
                + pairs.ids().get(pairs.from()[k]) + "' to '" + pairs.ids().get(pairs.to()[k]) + "'";
    }

    /** Fills each absent distance from the opposite direction. */
    private SparseWeights complete(Distances given) {
        int n = given.size();

        var builder = new PairList.Builder();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double d = given.between(i, j);
                d = Double.isInfinite(d) ? given.between(j, i) : d;
                if (Double.isInfinite(d)) {
                    throw new InputException(pairs.source() + " has no distance between '" + keys.get(sample.rows()[i])
                            + "' and '" + keys.get(sample.rows()[j]) + "'. Every pair needs one, in either direction.");
                }
                builder.add(i, j, i == j ? Double.NaN : d);
            }
        }
        PairList all = builder.build(pairs.source(), null, false);
        return SparseWeights.directed(n, all.from(), all.to(), all.values());
    }
}
