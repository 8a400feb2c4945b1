package io.moraine.formats.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.moraine.formats.support.LayerOutput;
import io.moraine.formats.support.Staging;
import io.moraine.formats.support.WriteReport;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.UniqueNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What the writers of flat tables have in common. */
public final class Cells {
    private Cells() {}

    /** The shortest text that reads back as the same double. */
    public static String spell(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }

    /** Writes attributes into one file. */
    @FunctionalInterface
    public interface TableWriter {
        WriteReport write(Layer table, Path file) throws IOException;
    }

    /**
     * Writes a layer in a format without geometry. Geometry that was read from well-known text is written as that text.
     */
    public record Flat(TableWriter writer, Consumer<Layer> limits) implements Format.LayerWriter {
        public Flat(TableWriter writer) {
            this(writer, layer -> {});
        }

        @Override
        public LayerOutput open(Path file, String layerName, Staging staging) {
            staging.reserve(file);
            return (layer, workers) -> writer.write(flattened(layer), staging.temporary(file));
        }

        @Override
        public void check(Layer layer) {
            limits.accept(flattened(layer));
        }

        private static Layer flattened(Layer layer) {
            return withIds(WktColumn.isItsSource(layer) ? WktColumn.toText(layer) : layer);
        }
    }

    /** Adds the feature ids as a column, for formats that have no ids. Ids that only number the rows are not added. */
    public static Layer withIds(Layer layer) {
        Column ids = layer.ids();
        if (ids == null
                || layer.origin().schema() != null
                || IntStream.range(0, layer.size()).allMatch(row -> ids.isNumeric() && ids.number(row) == row + 1)) {
            return layer;
        }
        return layer.with(List.of(ids.view(
                new UniqueNames(layer).claim(ids.source().name()),
                IntStream.range(0, layer.size()).toArray())));
    }
}
