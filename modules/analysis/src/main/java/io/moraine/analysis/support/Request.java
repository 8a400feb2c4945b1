package io.moraine.analysis.support;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.MissingCodes;
import io.moraine.layer.support.RowFilter;
import io.moraine.support.Workers;
import io.moraine.support.text.OptionSpelling;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Everything that an analysis needs besides the features. It holds tables, never paths: opening files is the front
 * end's business.
 *
 * @param given the options, by name
 * @param files the table that each path in an option stands for
 */
public record Request(Map<String, Given<?>> given, Map<String, Layer> files, Set<Mode> modes) {
    public static final Request EMPTY = new Request(Map.of(), Map.of(), Set.of());

    /** What a caller can ask for that no user gives as an option. */
    public enum Mode {
        /** The long table is the layer itself. */
        STACKED,
        /** New attributes keep their names, even if the layer has fields of those. */
        OWN_NAMES,
        /** A table of indices is wanted, even if it has one row. */
        TABLE,
        /** A single result is wanted, and a table of indices would be an error. */
        SINGLE
    }

    /** An option's checked values. Options of the same name have the same type, whichever method declares them. */
    public record Given<T>(Option<T> option, List<T> values) {
        /** Whether it is other than the default, which a host's form may fill in unasked. */
        boolean isChosen() {
            Option.Fallback<T> fallback = option.fallback();
            return fallback == null || !values.equals(List.of(fallback.value()));
        }
    }

    public <T> Request with(Option<T> option, T value) {
        return withAll(option, List.of(value));
    }

    public <T> Request withAll(Option<T> option, List<T> values) {
        requireCount(option, values.size());
        var checked = new Given<>(option, values.stream().map(option::checked).toList());
        return new Request(plus(given, option.name(), checked), files, modes);
    }

    public <T> Request withText(Option<T> option, List<String> texts) {
        return withAll(option, texts.stream().map(option::parse).toList());
    }

    /** Sets an option of the kind TABLE or PAIRS. */
    @SuppressWarnings("unchecked") // Those kinds hold layers.
    public Request withTable(Option<?> option, Layer table) {
        if (!option.isTable()) {
            throw new InputException(OptionSpelling.mark(option.name()) + " does not take a table.");
        }
        return with((Option<Layer>) option, table);
    }

    static void requireCount(Option<?> option, int count) {
        if (count == 0 || (count > 1 && !option.repeatable())) {
            throw new InputException(OptionSpelling.mark(option.name()) + " takes "
                    + (option.repeatable() ? "at least " : "") + "one value.");
        }
    }

    public Request withFile(String path, Layer table) {
        return new Request(given, plus(files, path, table), modes);
    }

    public Request with(Mode mode) {
        return new Request(given, files, EnumSet.of(mode, modes.toArray(Mode[]::new)));
    }

    public boolean is(Mode mode) {
        return modes.contains(mode);
    }

    Request without(Option<?> option) {
        Map<String, Given<?>> rest = new TreeMap<>(given);
        rest.remove(option.name());
        return new Request(rest, files, modes);
    }

    public MissingCodes missing() {
        return new MissingCodes(all(CommonOptions.MISSING), all(CommonOptions.ZERO));
    }

    /** The rows that pass the filter. */
    public int[] select(Layer layer) {
        String filter = find(CommonOptions.WHERE).orElse(null);
        if (filter == null) {
            return IntStream.range(0, layer.size()).toArray();
        }
        Layer table = find(CommonOptions.TABLE).orElse(null);
        if (!RowFilter.fits(layer, filter) && table != null && RowFilter.fits(table, filter)) {
            throw new InputException(
                    "{--where} chooses features of " + layer.name()
                            + ", which lacks the fields of this filter. To choose rows of the table, give it as {--table-where}.");
        }
        return RowFilter.select(layer, filter, missing());
    }

    private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
        Map<String, V> copy = new TreeMap<>(map);
        copy.put(key, value);
        return Collections.unmodifiableMap(copy);
    }

    @SuppressWarnings("unchecked") // See Given.
    public <T> List<T> all(Option<T> option) {
        Given<?> found = given.get(option.name());
        return found == null ? List.of() : (List<T>) found.values();
    }

    /** All the values of an option that is required. */
    public <T> List<T> atLeastOne(Option<T> option) {
        return all(option).isEmpty() ? List.of(get(option)) : all(option);
    }

    /** The value, if it was given. */
    public <T> Optional<T> find(Option<T> option) {
        return all(option).stream().findFirst();
    }

    /** Whether it was given, and is other than its default. */
    public boolean isChosen(Option<?> option) {
        Given<?> found = given.get(option.name());
        return found != null && found.isChosen();
    }

    /** The value or its default. */
    public <T> T get(Option<T> option) {
        return find(option)
                .or(() -> Optional.ofNullable(option.fallback()).map(Option.Fallback::value))
                .orElseThrow(() -> new InputException(
                        OptionSpelling.mark(option.name()) + " is required. " + option.description()));
    }

    private <V> Stream<V> values(Class<V> type) {
        return given.values().stream()
                .flatMap(one -> one.values().stream())
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** The files that the options name, and that a front end must supply {@linkplain #withFile as tables}. */
    public List<String> paths() {
        return values(Option.NamesFiles.class)
                .flatMap(value -> value.paths().stream())
                .distinct()
                .toList();
    }

    /** Every table besides the features. */
    public List<Layer> tables() {
        return Stream.concat(values(Layer.class), files.values().stream()).toList();
    }

    /** The threads that were asked for, watched by some progress. */
    public Workers workers(Progress progress) {
        int processors = Runtime.getRuntime().availableProcessors();
        return new Workers(find(CommonOptions.THREADS).map(Long::intValue).orElse(processors), progress);
    }
}
