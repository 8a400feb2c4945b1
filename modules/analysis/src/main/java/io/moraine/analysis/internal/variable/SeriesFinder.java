package io.moraine.analysis.internal.variable;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.FieldReader;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.time.Period;
import io.moraine.layer.support.time.PeriodGeometries;
import io.moraine.layer.support.time.Timeline;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds what the names of fields stand for: a field of the long table or of the layer, columns by period, or a pattern
 * of either.
 */
final class SeriesFinder {
    private final SampleBuilder sample;
    private final FieldReader reader;
    private final Layer layer;
    private final Optional<LongTable> table;

    SeriesFinder(SampleBuilder sample, FieldReader reader) {
        this.reader = reader;
        this.sample = sample;
        layer = sample.layer();
        table = LongTable.of(sample);
    }

    private Optional<Column> inTable(String name) {
        return table.flatMap(own -> Fields.findExactly(own.table(), name).or(() -> Fields.find(own.table(), name)
                .filter(loose -> Fields.findExactly(layer, name).isEmpty())));
    }

    /** A field that differs in case gives way to columns by period that have the very name, as gdp does to GDP2019. */
    private Optional<Column> inLayer(String name) {
        return Fields.findExactly(layer, name)
                .or(() -> Fields.find(layer, name).filter(loose -> WideColumns.ofStem(layer, name).keySet().stream()
                        .noneMatch(column -> column.contains(name))));
    }

    boolean has(String name) {
        return inTable(name).isPresent()
                || Fields.find(layer, name).isPresent()
                || !WideColumns.ofStem(layer, name).isEmpty();
    }

    /** Columns that differ only in a period of the calendar become one series. */
    List<Series> all(List<String> names) {
        Map<Object, List<Series>> groups = new LinkedHashMap<>();
        List<String> expanded = names.stream().flatMap(this::expand).toList();
        for (String name : expanded) {
            Series series = named(name);
            Optional<String> stem = series.timeline() != null || expanded.size() == 1
                    ? Optional.empty()
                    : WideColumns.split(series.name().toString()).map(WideColumns.Split::stem);
            List<Series> group = groups.computeIfAbsent(
                    List.of(stem.isPresent(), stem.orElse(series.name().toString())), key -> new ArrayList<>());
            if (group.stream().noneMatch(earlier -> earlier.name().equals(series.name()))) {
                group.add(series);
            }
        }
        return groups.values().stream().flatMap(this::joined).toList();
    }

    private Stream<Series> joined(List<Series> columns) {
        if (columns.size() == 1) {
            return columns.stream();
        }
        List<WideColumns.Split> splits = columns.stream()
                .map(column -> WideColumns.split(column.name().toString()).orElseThrow())
                .toList();
        List<String> periods = splits.stream().map(WideColumns.Split::period).toList();
        Timeline timeline = Timeline.of(periods).orElse(null);
        if (timeline == null || timeline.periods().size() != columns.size()) {
            return columns.stream();
        }
        Message name = Message.verbatim(nameOf(splits.get(0).stem(), columns.get(0)));
        return Stream.of(ordered(name, columns.stream().map(Series::first).toList(), periods, timeline));
    }

    /** Columns that are nothing but years go by the name of their table. */
    private String nameOf(String stem, Series first) {
        return !stem.isEmpty()
                ? stem
                : Objects.requireNonNullElse(
                                Fields.require(layer, first.name().toString()).joinedTable(), layer.name())
                        .replaceFirst("\\.\\w+$", "");
    }

    private static Series ordered(Message name, List<TimeSlice> slices, List<String> periods, Timeline timeline) {
        List<TimeSlice> dated = new ArrayList<>();
        for (int k = 0; k < slices.size(); k++) {
            dated.add(slices.get(k).in(timeline.periods().get(timeline.indexOf(periods.get(k)))));
        }
        dated.sort(Comparator.comparingDouble(
                slice -> Objects.requireNonNull(slice.period()).step()));
        return new Series(name, dated, timeline);
    }

    /** One variable, for a method that needs periods. Any several fields count as periods in the order given. */
    Series overTime(List<String> names) {
        Optional<Series> wide =
                names.size() == 1 && inTable(names.get(0)).isEmpty() ? ofStem(names.get(0)) : Optional.empty();
        List<Series> found = wide.map(List::of).orElseGet(() -> all(names));
        if (found.size() == 1) {
            return found.get(0);
        }
        List<String> fields =
                found.stream().map(series -> series.name().toString()).toList();
        if (found.stream().anyMatch(series -> series.timeline() != null)) {
            throw new InputException(
                    "This analysis follows one variable over time, but got " + Formatting.list(fields) + ".");
        }
        String common =
                StringUtils.getCommonPrefix(fields.toArray(String[]::new)).replaceFirst("[\\d_. ]+$", "");
        Message name = common.isEmpty() ? Message.of("the variable") : Message.verbatim(common);
        return ordered(name, found.stream().map(Series::first).toList(), fields, Timeline.inOrder(fields));
    }

    private Series named(String name) {
        Optional<Series> found = inTable(name)
                .map(column -> table.orElseThrow()
                        .series(reader, Fields.spelling(table.orElseThrow().table(), column)))
                .or(() -> inLayer(name)
                        .map(column -> Fields.spelling(layer, column))
                        .map(spelt -> Series.of(column(spelt, spelt))))
                .or(() -> ofStem(name))
                .or(() -> inOnePeriod(name));
        return found.orElseThrow(
                () -> Fields.unknownNumeric(table.map(LongTable::table).orElse(layer), name));
    }

    /** GDP1990 also names one period of the long table's GDP, which then stands beside every other. */
    private Optional<Series> inOnePeriod(String name) {
        return WideColumns.split(name).flatMap(parts -> inTable(parts.stem())
                .map(column -> table.orElseThrow().series(reader, column.name()).find(parts.period()))
                .filter(found -> found.size() == 1)
                .map(found -> withoutPeriod(found.get(0))));
    }

    private Series withoutPeriod(TimeSlice slice) {
        int[] changed = PeriodGeometries.of(layer)
                .map(all -> all.changedBeside(slice.label()))
                .orElse(new int[0]);
        if (changed.length > 0) {
            throw new InputException(slice.name() + " would stand beside other periods, in which the geometry of "
                    + Formatting.count(changed.length, "feature") + " differs (" + sample.names(changed)
                    + "). For that period alone, name the field without it and give {--period " + slice.label() + "}.");
        }
        return Series.of(new TimeSlice(slice.name(), slice.name(), null, slice.values()));
    }

    private TimeSlice column(String field, String column) {
        return new TimeSlice(Message.verbatim(field), Message.verbatim(column), null, () -> reader.read(column));
    }

    private Series ofColumns(String stem, List<String> columns, List<String> periods, Timeline timeline) {
        Stream<TimeSlice> slices = columns.stream().map(name -> column(stem, name));
        return ordered(Message.verbatim(stem), slices.toList(), periods, timeline);
    }

    private Optional<Series> ofStem(String stem) {
        List<String> cut = WideColumns.cutShort(layer, stem);
        if (!cut.isEmpty()) {
            sample.warn(
                    "The names of the columns of {0} look cut to 10 characters, as a shapefile cuts them, so their years are lost. They were taken as periods in this order: {1}. To keep the years, save the layer as a GeoPackage.",
                    stem, String.join(", ", cut));
            return Optional.of(ofColumns(stem, cut, cut, Timeline.inOrder(cut)));
        }
        Map<String, String> columns = WideColumns.ofStem(layer, stem);
        return Timeline.of(Set.copyOf(columns.values())).map(timeline -> {
            Map<Integer, String> seen = new HashMap<>();
            columns.forEach((column, period) -> {
                String earlier = seen.put(timeline.indexOf(period), column);
                if (earlier != null) {
                    throw new InputException(
                            "The columns " + earlier + " and " + column + " stand for the same period.");
                }
            });
            List<String> marked = WideColumns.marked(layer, stem);
            if (!marked.isEmpty()) {
                sample.warn(
                        "The periods of {0} leave out {1}. To include such a column, take the mark off its year.",
                        stem, Formatting.list(marked));
            }
            List<Integer> order =
                    columns.values().stream().map(timeline::indexOf).toList();
            if (timeline.unit().isEmpty()
                    && !order.equals(order.stream().sorted().toList())) {
                List<String> labels =
                        timeline.periods().stream().map(Period::label).toList();
                sample.warn(
                        "The periods of {0} are taken in the order {1}, which is not that of their columns. If they are years, give them four digits.",
                        stem, Formatting.list(labels));
            }
            return ofColumns(stem, List.copyOf(columns.keySet()), List.copyOf(columns.values()), timeline);
        });
    }

    /** A pattern matches the numeric fields, but never a key. */
    private Stream<String> expand(String name) {
        if (!name.matches("(?s).*[*?].*") || has(name)) {
            return Stream.of(name);
        }
        String regex = Pattern.quote(name).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
        Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<String> keys = Stream.of(CommonOptions.ID, CommonOptions.TIME, CommonOptions.TABLE_ID)
                .flatMap(key -> sample.request().find(key).stream())
                .toList();
        for (Layer source : table.isPresent() ? List.of(table.get().table(), layer) : List.of(layer)) {
            List<String> matched = new ArrayList<>();
            for (Column column : source.columns()) {
                String spelling = Fields.spelling(source, column);
                boolean fits = Stream.of(column.name(), spelling).anyMatch(pattern.asMatchPredicate());
                boolean key = keys.stream().anyMatch(column.name()::equalsIgnoreCase);
                if (fits && !key && Fields.holdsNumbers(column, source.size())) {
                    matched.add(spelling);
                }
            }
            if (!matched.isEmpty()) {
                return WideColumns.inCaseOf(matched, one -> one.matches(regex)).stream();
            }
        }
        throw new InputException(
                "No numeric field of " + layer.name() + " matches '" + name + "'. " + Fields.numeric(layer));
    }
}
