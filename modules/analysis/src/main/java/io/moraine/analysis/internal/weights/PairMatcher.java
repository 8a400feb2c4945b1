package io.moraine.analysis.internal.weights;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.variable.LongTable;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Request;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Keys;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PairList;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns pairs of ids into weights or distances among the rows of a sample. */
final class PairMatcher {
    private PairMatcher() {}

    /** The key of each row of the layer, to match with some ids. Row numbers serve only if {@code byRow} allows. */
    static List<String> keys(
            SampleBuilder sample, String source, List<String> ids, @Nullable String idField, boolean byRow) {
        Layer layer = sample.layer();
        Optional<Column> field = sample.request()
                .find(CommonOptions.ID)
                .map(id -> Fields.require(layer, id))
                .or(() -> Optional.ofNullable(idField).flatMap(id -> Fields.find(layer, id)));
        if (field.isPresent()) {
            List<String> keys = Keys.ofFeatures(layer, Keys.codesOrLabels(layer, field.get(), ids), sample::isSelected);
            if (idField == null && areShuffledRowNumbers(keys)) {
                sample.warn(
                        "The ids of {0} were matched to {1}, which holds the numbers from 1 to {2} in another order than the rows. If the file has row numbers, as R and MATLAB write them, that pairs the wrong features.",
                        source, field.get().name(), keys.size());
            }
            return keys;
        }
        int first = ids.contains("0") ? 0 : 1;
        List<String> numbers = IntStream.range(first, first + layer.size())
                .mapToObj(Integer::toString)
                .toList();
        if (!byRow || idField != null || !new HashSet<>(numbers).containsAll(ids)) {
            throw new InputException("Give {--id} to name the field of " + layer.name() + " that holds the ids of "
                    + source + ": " + Formatting.list(ids) + ".");
        }
        sample.warn(
                "{0} names no id field, so its ids were taken as row numbers from {1}. Give {--id} if they are the values of a field.",
                source, first);
        return numbers;
    }

    private static boolean areShuffledRowNumbers(List<String> keys) {
        return keys.stream().allMatch(key -> key.matches("[1-9]\\d{0,8}") && Integer.parseInt(key) <= keys.size())
                && IntStream.range(0, keys.size()).anyMatch(row -> Integer.parseInt(keys.get(row)) != row + 1);
    }

    private static PairList.Entries entries(SampleBuilder sample, PairList pairs, int[] rowOfId, String noun) {
        int[] place = Keys.invert(sample.rows(), sample.layer().size());
        return pairs.among(
                Arrays.stream(rowOfId).map(row -> row < 0 ? -1 : place[row]).toArray(), noun, sample::relay);
    }

    /** The keys of a layer's rows for a matrix without labels, which is matched by order. */
    private static List<String> inOrder(SampleBuilder sample, PairList pairs) {
        Layer layer = sample.layer();
        int[] rows = pairs.rowsInOrder(layer.size(), layer.name());
        int[] order = LongTable.of(sample)
                .filter(table -> sample.request().is(Request.Mode.STACKED))
                .map(table -> table.orderWithinPeriods(sample, pairs.source()))
                .orElse(rows);
        sample.warn(
                "{0} has no labels, so its rows and columns were taken in the row order of the layer {1}: {2}. Check that the two are sorted alike.",
                pairs.source(), layer.name(), sample.names(order));
        return Arrays.stream(Keys.invert(order, order.length))
                .mapToObj(pairs.ids()::get)
                .toList();
    }

    /**
     * The row of each id, or -1 for a unit that the data lack. That is a misspelling, and so an error, if a feature
     * also lacks its id. It is one too if most row numbers are spare, which are then hardly those of this layer.
     */
    private static int[] rowsOfUnits(SampleBuilder sample, PairList pairs, List<String> keys) {
        int[] rows = sample.match(pairs.ids(), keys);
        int[] idOfRow = Keys.invert(rows, keys.size());
        List<String> spare = Keys.unmatched(pairs.ids(), rows);
        boolean lacking = Arrays.stream(sample.rows()).anyMatch(row -> idOfRow[row] < 0);
        Predicate<String> isRowNumber = id -> id.matches("\\d{1,9}") && Integer.parseInt(id) <= rows.length;
        boolean foreign =
                2 * spare.size() >= rows.length && pairs.ids().stream().allMatch(isRowNumber);
        if (spare.isEmpty() || lacking || foreign) {
            String remedy = " Check {--id}. Spare units are left out only where every feature is among the ids.";
            return pairs.requireAll(rows, keys, sample.layer().name(), remedy);
        }
        sample.warn(
                "Not in the layer, and so left out with their links: {0} of {1} ({2}).",
                Message.count(spare.size(), "id"), pairs.source(), Formatting.list(spare));
        return rows;
    }

    private static List<String> keys(SampleBuilder sample, PairList pairs, boolean byRow) {
        return pairs.kind() == PairList.Kind.UNLABELLED
                ? inOrder(sample, pairs)
                : keys(sample, pairs.source(), pairs.ids(), pairs.idField(), byRow);
    }

    static SpatialWeights weights(SampleBuilder sample, Layer table) {
        PairList pairs = sample.request().get(WeightsOptions.BINARY)
                ? PairList.of(table, "weight").binary()
                : PairList.of(table, "weight");
        List<String> keys = keys(sample, pairs, true);
        PairList.Entries links = entries(sample, pairs, rowsOfUnits(sample, pairs, keys), "weight");
        SpatialWeights weights = SpatialWeights.ofLinks(sample.rows().length, links.from(), links.to(), links.values());
        boolean standardised = Arrays.stream(
                        WeightsInternals.matrix(weights).rawRows().sums())
                .allMatch(sum -> sum == 0 || Math.abs(sum - 1) < 1e-4);
        if (!weights.isSymmetric() && !(standardised && weights.binary().isSymmetric())) {
            sample.warn(
                    "The weights in {0} are not symmetric. They were used as given, with no link where a value is absent.",
                    table.name());
        }
        return weights;
    }

    static Places distances(SampleBuilder sample, Layer table) {
        PairList pairs = PairList.of(table, "distance");
        List<String> keys = keys(sample, pairs, false);
        int[] rowOfId = sample.match(pairs.ids(), keys);
        int[] idOfRow = Keys.invert(rowOfId, keys.size());
        List<String> spare = Keys.unmatched(pairs.ids(), rowOfId);
        List<String> lacking = Arrays.stream(sample.rows())
                .filter(row -> idOfRow[row] < 0)
                .mapToObj(keys::get)
                .toList();
        if (!lacking.isEmpty() && !(pairs.sparse() && spare.isEmpty())) {
            throw new InputException(
                    table.name() + " has no distances for " + Formatting.count(lacking.size(), "feature") + ": "
                            + Keys.describe(lacking, spare) + ". Check {--id} and the spelling.");
        }
        if (!spare.isEmpty()) {
            sample.warn(
                    "Not in the layer, and so unused: {0} of {1} ({2}).",
                    Message.count(spare.size(), "id"), table.name(), Formatting.list(spare));
        }
        PairList.Entries entries = entries(sample, pairs, rowOfId, "distance");
        Places given = Places.ofDistances(sample.rows().length, entries.from(), entries.to(), entries.values());
        Places whole = pairs.sparse() ? given : complete(given, pairs.source(), i -> keys.get(sample.rows()[i]));
        if (!whole.isSymmetric()) {
            sample.warn(
                    "The distances in {0} are not symmetric. They were used as given, from row to column.",
                    table.name());
        }
        return whole;
    }

    /** Fills each absent distance from the opposite direction. */
    private static Places complete(Places given, String source, IntFunction<String> key) {
        int n = given.size();
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double forward = given.distance(i, j);
                matrix[i][j] = Double.isInfinite(forward) ? given.distance(j, i) : forward;
                if (Double.isInfinite(matrix[i][j])) {
                    throw new InputException(source + " has no distance between '" + key.apply(i) + "' and '"
                            + key.apply(j) + "'. Every pair needs one, in either direction.");
                }
            }
        }
        return Places.ofDistances(matrix);
    }
}
