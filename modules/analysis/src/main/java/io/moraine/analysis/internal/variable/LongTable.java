package io.moraine.analysis.internal.variable;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.FieldReader;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Request;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Keys;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.NumberText;
import io.moraine.layer.support.RowFilter;
import io.moraine.layer.support.RowMatch;
import io.moraine.layer.support.time.Period;
import io.moraine.layer.support.time.Timeline;
import io.moraine.support.IntList;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with a row for each feature and period, matched to the rows of a layer. */
public final class LongTable {
    private static final int MOST_PERIODS = 5000;

    private final Layer table;
    private final Timeline timeline;
    private final int features;
    /** For each row of the table, or -1 if it is not used. */
    private final int[] featureOf;

    private final int[] periodOf;
    /** The rows of the table in each period. */
    private final List<IntList> rows;

    private LongTable(SampleBuilder sample, Layer table) {
        this.table = table;
        Request request = sample.request();
        features = sample.layer().size();
        RowMatch match = match(sample, table);
        featureOf = IntStream.range(0, table.size())
                .map(match::place)
                .map(row -> sample.isSelected(row) ? row : -1)
                .toArray();
        Column time = Timeline.column(table, request.get(CommonOptions.TIME));
        List<String> texts = Keys.of(table, time);
        Set<String> distinct = new LinkedHashSet<>();
        for (int r = 0; r < featureOf.length; r++) {
            if (featureOf[r] >= 0 && distinct.add(texts.get(r)) && NumberText.isMissing(texts.get(r))) {
                throw new InputException(
                        "Row " + (table.sourceRow(r) + 1) + " of " + table.name() + " has no " + time.name() + ".");
            }
        }
        if (distinct.size() > MOST_PERIODS) {
            throw new InputException(table.name() + " has " + Formatting.count(distinct.size(), "period")
                    + "; the limit is " + Formatting.count(MOST_PERIODS) + ". Check {--time}.");
        }
        timeline = timeline(distinct, time.name() + " of " + table.name());
        sample.expectValues((long) timeline.periods().size() * features);
        rows = Stream.generate(IntList::new).limit(timeline.periods().size()).toList();
        periodOf = IntStream.range(0, featureOf.length)
                .map(r -> featureOf[r] < 0 ? -1 : timeline.indexOf(texts.get(r)))
                .toArray();
        var filled = new BitSet();
        for (int r = 0; r < featureOf.length; r++) {
            if (featureOf[r] < 0) {
                continue;
            }
            if (filled.get(periodOf[r] * features + featureOf[r])) {
                int row = r;
                int earlier = Arrays.stream(rows.get(periodOf[r]).toArray())
                        .filter(other -> featureOf[other] == featureOf[row])
                        .findFirst()
                        .orElseThrow();
                throw new InputException(table.name() + " has a duplicate: '" + sample.name(featureOf[r]) + "' in "
                        + timeline.periods().get(periodOf[r]).label() + " occurs again in row "
                        + (table.sourceRow(r) + 1) + "."
                        + (request.is(Request.Mode.STACKED) ? "" : match.remedyForDuplicate(earlier, r)));
            }
            filled.set(periodOf[r] * features + featureOf[r]);
            rows.get(periodOf[r]).add(r);
        }
    }

    /** The table of a request, which is matched once in a run. */
    public static Optional<LongTable> of(SampleBuilder sample) {
        return sample.request().find(CommonOptions.TABLE).map(table -> sample.context()
                .cache()
                .get(LongTable.class, "", () -> new LongTable(sample, chosenRows(table, sample.request()))));
    }

    private static Layer chosenRows(Layer table, Request request) {
        return request.find(CommonOptions.TABLE_WHERE)
                .map(filter -> table.select(RowFilter.select(table, filter, request.missing())))
                .orElse(table);
    }

    private static Timeline timeline(Set<String> texts, String field) {
        return Timeline.of(texts).orElseThrow(() -> {
            List<String> odd = texts.stream()
                    .filter(text -> Timeline.of(List.of(text)).isEmpty())
                    .toList();
            return new InputException("Cannot read the periods in " + field + ", which has "
                    + Formatting.list(odd.isEmpty() ? List.copyOf(texts) : odd)
                    + ". Write them all in one way, such as 2020, 2020Q3, 2020-07 or 2020-07-31."
                    + (texts.stream().anyMatch(text -> text.matches("\\d\\d?\\D\\d\\d?\\D.*"))
                            ? " A date such as 01/07/2020 could be either way round."
                            : ""));
        });
    }

    private static RowMatch match(SampleBuilder sample, Layer table) {
        Request request = sample.request();
        Layer layer = sample.layer();
        String id = request.get(CommonOptions.ID);
        Column key = Fields.require(table, request.find(CommonOptions.TABLE_ID).orElse(id));
        List<String> units = Keys.ofFeatures(
                layer, Keys.codesOrLabels(layer, Fields.require(layer, id), Keys.of(table, key)), sample::isSelected);
        return new RowMatch(layer, units, table, key, request.get(CommonOptions.MATCH), sample::relay);
    }

    Layer table() {
        return table;
    }

    /** The row of the layer that a row of the table belongs to, or -1. */
    public int feature(int row) {
        return featureOf[row];
    }

    public @Nullable Period period(int row) {
        return periodOf[row] < 0 ? null : timeline.periods().get(periodOf[row]);
    }

    /**
     * The features in the order that the periods list them. Their first appearance would not do, since one that lacks
     * the first period would come last.
     *
     * @param matrix the file without labels that needs the order, for messages
     */
    public int[] orderWithinPeriods(SampleBuilder sample, String matrix) {
        String remedy = matrix + " has no labels, so it can only be matched by order, but ";
        int complete = IntStream.range(0, rows.size())
                .filter(t -> rows.get(t).size() == features)
                .findFirst()
                .orElseThrow(() -> new InputException(remedy + "no period of " + table.name() + " has all "
                        + Formatting.count(features, "feature") + " to show that order. Give the matrix ids."));
        int[] order = Arrays.stream(rows.get(complete).toArray())
                .map(r -> featureOf[r])
                .toArray();
        int[] place = Keys.invert(order, features);
        for (int t = 0; t < rows.size(); t++) {
            for (int k = 1; k < rows.get(t).size(); k++) {
                int before = featureOf[rows.get(t).get(k - 1)];
                int after = featureOf[rows.get(t).get(k)];
                if (place[before] > place[after]) {
                    throw new InputException(remedy + "the periods of " + table.name() + " disagree: "
                            + sample.name(before) + " comes before " + sample.name(after) + " in "
                            + timeline.periods().get(t).label() + ", and after it in "
                            + timeline.periods().get(complete).label()
                            + ". Sort every period as the matrix is, or give the matrix ids.");
                }
            }
        }
        return order;
    }

    Series series(FieldReader reader, String field) {
        // Rows that match no feature, such as totals and notes, may hold anything.
        int[] used = IntStream.range(0, featureOf.length)
                .filter(r -> featureOf[r] >= 0)
                .toArray();
        int[] placeOfRow = Keys.invert(used, featureOf.length);
        var cells = new Lazy<>(() -> reader.read(table.select(used), field));
        Message name = Message.verbatim(field);
        List<TimeSlice> slices = new ArrayList<>();
        for (int t = 0; t < rows.size(); t++) {
            Period period = timeline.periods().get(t);
            IntList own = rows.get(t);
            slices.add(new TimeSlice(name, Message.of(TimeSlice.IN_PERIOD, name, period.label()), period, () -> {
                double[] values = Vectors.of(features, row -> Double.NaN);
                Arrays.stream(own.toArray()).forEach(r -> values[featureOf[r]] = cells.get()[placeOfRow[r]]);
                return values;
            }));
        }
        return new Series(name, slices, timeline);
    }
}
