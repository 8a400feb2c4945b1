package io.moraine.analysis.internal.method.panel;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.spi.CommonOptions;
import io.moraine.analysis.spi.Request;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Fields;
import io.moraine.layer.spi.Join;
import io.moraine.layer.spi.Keys;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Vectors;
import io.moraine.spi.text.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two variables by period and by row of the layer, read from a long table or from wide columns. An absent cell is NaN.
 *
 * @param times ascending
 */
record PanelData(double[] times, double[][] x, double[][] y) {
    private static final int MOST_PERIODS = 5000;

    /** Reads the panel, and settles what becomes of units that lack a cell. */
    static PanelData read(Sample sample) {
        Request request = sample.request();
        PanelData data = request.find(PanelOptions.TABLE)
                .map(table -> fromLong(sample, table))
                .orElseGet(() -> fromWide(sample));
        IntFunction<List<String>> gaps = row -> IntStream.range(0, data.times.length)
                .filter(t -> Double.isNaN(data.x[t][row] + data.y[t][row]))
                .mapToObj(data::period)
                .toList();
        int[] incomplete = Arrays.stream(sample.rows())
                .filter(row -> !gaps.apply(row).isEmpty())
                .toArray();
        if (incomplete.length > 0 && request.get(PanelOptions.UNBALANCED) == PanelOptions.Unbalanced.ERROR) {
            throw new InputException("The panel is unbalanced. Values are missing for "
                    + Words.list(
                            incomplete.length,
                            k -> sample.name(incomplete[k]) + " (" + Words.list(gaps.apply(incomplete[k])) + ")")
                    + ". Fill them in, or give {--unbalanced drop} to leave out "
                    + Words.count(incomplete.length, "unit")
                    + ".");
        }
        sample.removeMissing(row -> Arrays.binarySearch(incomplete, row) >= 0, "a complete series");
        return data;
    }

    String period(int t) {
        return BigDecimal.valueOf(times[t]).stripTrailingZeros().toPlainString();
    }

    private static PanelData fromLong(Sample sample, Layer table) {
        Request request = sample.request();
        Layer layer = sample.layer();
        List<String> units = Keys.ofFeatures(layer, Fields.require(layer, request.get(CommonOptions.ID)));
        List<String> keys = Keys.of(
                        table,
                        Fields.require(
                                table, request.find(PanelOptions.TABLE_ID).orElse(request.get(CommonOptions.ID))))
                .stream()
                .map(String::strip)
                .toList();
        List<String> distinct = keys.stream().distinct().toList();
        int[] places = sample.match(units, distinct);
        Join.mismatches(layer, units, table, distinct, places, request.get(CommonOptions.MATCH))
                .forEach(sample::warn);
        Map<String, Integer> rowOfKey = new HashMap<>();
        Arrays.stream(sample.rows())
                .filter(row -> places[row] >= 0)
                .forEach(row -> rowOfKey.put(distinct.get(places[row]), row));
        int[] used = IntStream.range(0, table.size())
                .filter(r -> rowOfKey.containsKey(keys.get(r)))
                .toArray();
        double[] time = Fields.numbers(table, request.get(PanelOptions.TIME));
        double[] x = sample.read(table, request.get(StudyOptions.X));
        double[] y = sample.read(table, request.get(StudyOptions.Y));
        double[] times = Arrays.stream(used)
                .mapToDouble(r -> time[r])
                .distinct()
                .sorted()
                .toArray();
        if (times.length > MOST_PERIODS) {
            throw new InputException(table.name() + " has " + Words.count(times.length, "period") + "; the limit is "
                    + Words.count(MOST_PERIODS) + ". Check {--time}.");
        }
        request.limits().expectFeatures((long) times.length * layer.size());
        var data = new PanelData(times, blank(times.length, layer.size()), blank(times.length, layer.size()));
        var filled = new BitSet();
        for (int r : used) {
            if (Double.isNaN(time[r])) {
                throw new InputException(
                        "Row " + (r + 1) + " of " + table.name() + " has no " + request.get(PanelOptions.TIME) + ".");
            }
            int t = Arrays.binarySearch(times, time[r]);
            int row = Objects.requireNonNull(rowOfKey.get(keys.get(r)));
            if (filled.get(t * layer.size() + row)) {
                throw new InputException(table.name() + " has a duplicate: '" + keys.get(r) + "' in " + data.period(t)
                        + " occurs again in row " + (r + 1) + ".");
            }
            filled.set(t * layer.size() + row);
            data.x[t][row] = x[r];
            data.y[t][row] = y[r];
        }
        return data;
    }

    private static double[][] blank(int periods, int rows) {
        return Stream.generate(() -> Vectors.of(rows, row -> Double.NaN))
                .limit(periods)
                .toArray(double[][]::new);
    }

    private static PanelData fromWide(Sample sample) {
        SortedMap<Long, String> x = wideColumns(sample.layer(), sample.request().get(StudyOptions.X));
        SortedMap<Long, String> y = wideColumns(sample.layer(), sample.request().get(StudyOptions.Y));
        if (!x.keySet().equals(y.keySet())) {
            throw new InputException("The two variables must cover the same periods, but the columns are "
                    + String.join(", ", x.values()) + " and " + String.join(", ", y.values()) + ".");
        }
        return new PanelData(
                x.keySet().stream().mapToDouble(Long::doubleValue).toArray(),
                x.values().stream().map(sample::read).toArray(double[][]::new),
                y.values().stream().map(sample::read).toArray(double[][]::new));
    }

    private static SortedMap<Long, String> wideColumns(Layer layer, String stem) {
        Pattern pattern = Pattern.compile(
                Pattern.quote(stem) + "[_. ]?(\\d{1,9})", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        SortedMap<Long, String> columns = new TreeMap<>();
        for (Column column : layer.columns()) {
            Matcher matcher = pattern.matcher(column.name());
            String earlier = matcher.matches() ? columns.put(Long.valueOf(matcher.group(1)), column.name()) : null;
            if (earlier != null) {
                throw new InputException(
                        "The columns " + earlier + " and " + column.name() + " stand for the same period.");
            }
        }
        if (columns.isEmpty()) {
            throw new InputException(
                    layer.name() + " has no columns such as " + stem + "2014, " + stem
                            + "2015. Give the name without the period, or give {--id} and {--time} for a layer that repeats each region, with {--table} for a long table.");
        }
        return columns;
    }
}
