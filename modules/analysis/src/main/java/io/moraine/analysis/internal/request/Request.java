package io.moraine.analysis.internal.request;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Workers;
import io.moraine.statistics.Deviation;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * Everything that an analysis needs besides the features. It holds tables, never paths: opening files is the caller's
 * business.
 *
 * @param values the text of each option that was given, by name; already checked
 */
public record Request(Map<String, List<String>> values, Map<String, Layer> tables, Limits limits, Progress progress) {
    public static final Request EMPTY = new Request(Map.of(), Map.of(), Limits.DEFAULT, Progress.NONE);

    /** The further tables that an analysis can take, named as their options are. */
    public enum Table {
        DISTANCES("distances"),
        PANEL("table");
        private final String option;

        Table(String option) {
            this.option = option;
        }

        public String option() {
            return option;
        }
    }

    public Request with(Setting<?> setting, String text) {
        return with(setting, List.of(text));
    }

    public Request with(Setting<?> setting, List<String> texts) {
        if (texts.isEmpty() || (texts.size() > 1 && !setting.repeatable())) {
            throw new InputException(
                    "--" + setting.name() + " takes " + (setting.repeatable() ? "at least " : "") + "one value.");
        }
        texts.forEach(setting::parse);
        return new Request(plus(values, setting.name(), List.copyOf(texts)), tables, limits, progress);
    }

    public Request with(Table role, SimpleFeatureCollection table) {
        return withTable(role.option(), table);
    }

    /** The table that {@code file:path} stands for. */
    public Request withWeightsFile(String path, SimpleFeatureCollection table) {
        return withTable("file:" + path, table);
    }

    private Request withTable(String key, SimpleFeatureCollection table) {
        return new Request(values, plus(tables, key, Layer.of(table)), limits, progress);
    }

    public Request with(Limits other) {
        return new Request(values, tables, other, progress);
    }

    public Request with(Progress other) {
        return new Request(values, tables, limits, other);
    }

    private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
        Map<String, V> copy = new TreeMap<>(map);
        copy.put(key, value);
        return Collections.unmodifiableMap(copy);
    }

    public <T> List<T> all(Setting<T> setting) {
        return values.getOrDefault(setting.name(), List.of()).stream()
                .map(setting::parse)
                .toList();
    }

    /** The value, if it was given. */
    public <T> Optional<T> find(Setting<T> setting) {
        return all(setting).stream().findFirst();
    }

    /** Whether the option was given with other than its default, which a host's form may fill in unasked. */
    public boolean isChosen(Setting<?> setting) {
        String fallback = setting.fallback();
        return all(setting).stream().anyMatch(value -> fallback == null || !value.equals(setting.parse(fallback)));
    }

    /** The value or its default. */
    public <T> T get(Setting<T> setting) {
        return find(setting)
                .or(() -> Optional.ofNullable(setting.fallback()).map(setting::parse))
                .orElseThrow(
                        () -> new InputException("--" + setting.name() + " is required. " + setting.description()));
    }

    public Optional<Layer> table(Table role) {
        return Optional.ofNullable(tables.get(role.option()));
    }

    public Optional<Layer> weightsFile(String path) {
        return Optional.ofNullable(tables.get("file:" + path));
    }

    public Deviation deviation(Deviation ofThePaper) {
        if (get(Settings.SAMPLE) && get(Settings.POPULATION)) {
            throw new InputException("Choose either --sample or --population.");
        }
        return get(Settings.SAMPLE) ? Deviation.SAMPLE : get(Settings.POPULATION) ? Deviation.POPULATION : ofThePaper;
    }

    public Workers workers() {
        return new Workers(
                find(Settings.THREADS)
                        .map(Long::intValue)
                        .orElse(Runtime.getRuntime().availableProcessors()),
                progress);
    }
}
