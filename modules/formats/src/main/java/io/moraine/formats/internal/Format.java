package io.moraine.formats.internal;

import io.moraine.formats.support.LayerOutput;
import io.moraine.formats.support.Staging;
import io.moraine.layer.support.Layer;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What one format can read and write, and under which extensions. Each package declares one, starting from
 * {@link #NONE}.
 *
 * @param containers the extensions whose files hold several layers or sheets
 */
public record Format(
        Map<String, Reader> layerReaders,
        Map<String, Reader> pairReaders,
        Map<String, LayerWriter> layerWriters,
        Map<String, WeightsWriter> weightsWriters,
        List<String> containers) {
    public static final Format NONE = new Format(Map.of(), Map.of(), Map.of(), Map.of(), List.of());

    /** Reads a file as a layer. Weights and distances are read as a table of from, to and value. */
    @FunctionalInterface
    public interface Reader {
        Layer read(Path file, ReadSettings settings) throws IOException;
    }

    /**
     * Opens an output. Its files are reserved at once and written later, so that a bad path is refused before the
     * analysis runs.
     */
    @FunctionalInterface
    public interface LayerWriter {
        LayerOutput open(Path file, String layerName, Staging staging) throws IOException;

        /** Refuses features that the format cannot hold, without writing anything. */
        default void check(Layer layer) {}

        /** Adds a {@link #check} to a writer. */
        static LayerWriter checked(LayerWriter writer, Consumer<Layer> check) {
            return new LayerWriter() {
                @Override
                public LayerOutput open(Path file, String layerName, Staging staging) throws IOException {
                    return writer.open(file, layerName, staging);
                }

                @Override
                public void check(Layer layer) {
                    check.accept(layer);
                }
            };
        }
    }

    /** Writes a weights file, and returns warnings. */
    @FunctionalInterface
    public interface WeightsWriter {
        List<String> write(LinkListing links, Path file) throws IOException;

        /** Refuses the ids of features whose weights the format cannot hold, before those are built. */
        default void check(List<String> ids, Path file) {}
    }

    /** Writes a weights file that consists of text, and returns warnings. */
    @FunctionalInterface
    public interface TextWriter {
        List<String> write(LinkListing links, Writer out) throws IOException;
    }

    public static WeightsWriter asText(TextWriter writer) {
        return (links, file) -> {
            try (Writer out = Files.newBufferedWriter(file)) {
                return writer.write(links, out);
            }
        };
    }

    public Format readsLayers(Reader reader, String... extensions) {
        return new Format(
                plus(layerReaders, reader, extensions), pairReaders, layerWriters, weightsWriters, containers);
    }

    public Format readsPairs(Reader reader, String... extensions) {
        return new Format(
                layerReaders, plus(pairReaders, reader, extensions), layerWriters, weightsWriters, containers);
    }

    /**
     * Registers a reader of tables with typed columns as a reader of weights and distances too. The table may be a
     * matrix, or a list of from, to and value.
     */
    public Format readsPairTables(Reader reader, String... extensions) {
        return readsPairs((file, settings) -> PairTables.of(reader.read(file, settings)), extensions);
    }

    public Format writesLayers(LayerWriter writer, String... extensions) {
        return new Format(
                layerReaders, pairReaders, plus(layerWriters, writer, extensions), weightsWriters, containers);
    }

    public Format writesWeights(WeightsWriter writer, String... extensions) {
        return new Format(
                layerReaders, pairReaders, layerWriters, plus(weightsWriters, writer, extensions), containers);
    }

    public Format holdsSeveralLayersIn(String... extensions) {
        return new Format(layerReaders, pairReaders, layerWriters, weightsWriters, List.of(extensions));
    }

    private static <T> Map<String, T> plus(Map<String, T> known, T handler, String... extensions) {
        Map<String, T> all = new LinkedHashMap<>(known);
        Arrays.stream(extensions).forEach(extension -> all.put(extension, handler));
        return Collections.unmodifiableMap(all);
    }
}
