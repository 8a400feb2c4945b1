package io.moraine.formats.support.catalog;

import io.moraine.InputException;
import io.moraine.formats.internal.Cells;
import io.moraine.formats.internal.CoordinateColumns;
import io.moraine.formats.internal.ForeignFormats;
import io.moraine.formats.internal.Format;
import io.moraine.formats.internal.LinkListing;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.formats.internal.Unzipped;
import io.moraine.formats.internal.geojson.GeoJsonFormat;
import io.moraine.formats.internal.geopackage.GeoPackageFormat;
import io.moraine.formats.internal.neighbours.NeighbourFormats;
import io.moraine.formats.internal.print.PrintFormats;
import io.moraine.formats.internal.shapefile.ShapefileFormat;
import io.moraine.formats.internal.stata.StataFormat;
import io.moraine.formats.internal.table.TableFormats;
import io.moraine.formats.support.FileFailures;
import io.moraine.formats.support.FileNames;
import io.moraine.formats.support.InputFiles;
import io.moraine.formats.support.LayerOutput;
import io.moraine.formats.support.Staging;
import io.moraine.formats.support.WeightsOutput;
import io.moraine.formats.support.WriteReport;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.SourceFile;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.MarkedTexts;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every format, chosen by the extension of a file. */
public final class Formats {
    private static final List<Format> ALL = List.of(
            NeighbourFormats.FORMAT,
            ShapefileFormat.FORMAT,
            GeoJsonFormat.FORMAT,
            GeoPackageFormat.FORMAT,
            TableFormats.FORMAT,
            StataFormat.FORMAT,
            PrintFormats.FORMAT);

    /** Extensions that are tried last in an archive, where such files are usually notes or parts of something else. */
    private static final Set<String> LAST_CHOICES = Set.of("dbf", "json", "txt");

    private Formats() {}

    private static <T> T choose(Path file, String purpose, Function<Format, Map<String, T>> role) {
        Map<String, T> all = new LinkedHashMap<>();
        ALL.forEach(format -> all.putAll(role.apply(format)));
        return Objects.requireNonNull(
                all.get(FileNames.require(file, purpose, all.keySet().toArray(String[]::new))));
    }

    /** Reads a file, or the one that a zip archive holds. */
    private static Layer read(
            Path file, ReadSettings settings, String purpose, Function<Format, Map<String, Format.Reader>> role) {
        if (Files.exists(file)) {
            ForeignFormats.refuse(file);
        }
        return FileFailures.guarded(file, () -> {
            Format.Reader reader =
                    (source, own) -> choose(source, purpose, role).read(source, own);
            if (FileNames.extension(file).equals("gz")) {
                try (var unzipped = new Unzipped(file)) {
                    return unzipped.read(reader, settings);
                }
            }
            if (!FileNames.extension(file).equals("zip")) {
                Layer layer = reader.read(file, settings);
                Layer.Details details = layer.origin().details();
                return layer.withFiles(List.of(new SourceFile(
                        file.toAbsolutePath().toString(), layer, details == null ? List.of() : details.omitted())));
            }
            List<String> extensions = Stream.of(list(role).split(", "))
                    .sorted(Comparator.comparing(LAST_CHOICES::contains))
                    .toList();
            try (var unzipped = new Unzipped(file, extensions, settings)) {
                return unzipped.read(reader, settings);
            }
        });
    }

    private static <T> String list(Function<Format, Map<String, T>> role) {
        return ALL.stream()
                .flatMap(format -> role.apply(format).keySet().stream())
                .collect(Collectors.joining(", "));
    }

    /** The extensions that a layer can be read from, for the help text. */
    public static String layerInputs() {
        return list(Format::layerReaders) + ", zip, gz";
    }

    public static String layerOutputs() {
        return list(Format::layerWriters);
    }

    public static String weightsOutputs() {
        return list(Format::weightsWriters);
    }

    public static Layer readLayer(Path file, ReadSettings settings) {
        Layer layer = read(file, settings, "a layer", Format::layerReaders);
        Layer marked = settings.decimalMark() == 0 ? layer : layer.withDecimalMark(settings.decimalMark());
        try {
            Layer placed = marked.geometries() == null ? CoordinateColumns.toPoints(marked, settings) : marked;
            return (settings.crs() == null ? placed : placed.with(settings.crs()))
                    .withWarnings(unusedOptionWarnings(file, settings, layer));
        } catch (InputException e) {
            throw MarkedTexts.after(layer.origin().warnings(), e);
        }
    }

    /** Makes a point layer from two columns of a table. It keeps any CRS that the table was given. */
    public static Layer withPoints(Layer table, List<String> columns) {
        try {
            Layer placed =
                    CoordinateColumns.toPoints(table, ReadSettings.NONE.with(next -> next.coordinates = columns));
            return table.crs().isKnown() ? placed.with(table.crs()) : placed;
        } catch (InputException e) {
            throw MarkedTexts.after(table.origin().warnings(), e);
        }
    }

    private static List<String> unusedOptionWarnings(Path given, ReadSettings settings, Layer layer) {
        Path file = FileNames.extension(given).equals("gz") ? given.resolveSibling(FileNames.stem(given)) : given;
        List<String> warnings = new ArrayList<>();
        if (settings.layer() != null
                && !FileNames.extension(file).equals("zip")
                && ALL.stream().noneMatch(format -> format.containers().contains(FileNames.extension(file)))) {
            warnings.add(Formatting.noEffect(
                    "The name '" + settings.layer() + "'",
                    "on " + file.getFileName() + ", which has no layers or sheets to choose from"));
        }
        if (settings.separator() != 0 && !FileNames.extension(file).matches("csv|tsv|txt|zip")) {
            warnings.add(Formatting.noEffect("{--separator}", "on " + file.getFileName() + ", which is no text table"));
        }
        if ((settings.headerRow() >= 0 || settings.headerRows() > 0)
                && !FileNames.extension(file).matches("csv|tsv|txt|xlsx?|zip")) {
            warnings.add(Formatting.noEffect(
                    settings.headerRow() >= 0 ? "{--header-row}" : "{--header-rows}",
                    "on " + file.getFileName() + ", which names its own fields"));
        }
        if (settings.coordinates() != null && !settings.coordinates().isEmpty() && layer.geometries() != null) {
            warnings.add(Formatting.noEffect(
                    "Naming coordinate columns",
                    "on reading " + file.getFileName() + ", which has a geometry of its own"));
        }
        return warnings;
    }

    /** Weights or distances, as a table of from, to and value. */
    public static Layer readPairs(Path file, ReadSettings settings) {
        return read(file, settings, "a weights or distance file", Format::pairReaders);
    }

    /**
     * Opens an output for a layer. {@code layerName} names it within a GeoPackage, and defaults to the file's name
     * without its extension.
     */
    public static LayerOutput layerOutput(Path file, @Nullable String layerName, Staging staging) throws IOException {
        Format.LayerWriter writer = choose(file, "an output", Format::layerWriters);
        LayerOutput output = writer.open(file, layerName == null ? FileNames.stem(file) : layerName, staging);
        return new LayerOutput() {
            @Override
            public void check(Layer layer) throws IOException {
                InputFiles.requireNothingLost(layer, file, layerName);
                writer.check(layer);
            }

            @Override
            public WriteReport write(Layer layer, Workers workers) throws IOException {
                InputFiles.requireNothingLost(layer, file, layerName);
                return output.write(layer, workers);
            }
        };
    }

    public static boolean holdsGeometry(Path file) {
        return !(choose(file, "an output", Format::layerWriters) instanceof Cells.Flat);
    }

    /** Whether the file's format holds layers and cannot hold weights. */
    public static boolean isOnlyForLayers(Path file) {
        String extension = FileNames.extension(file);
        return ALL.stream()
                .anyMatch(format -> format.layerWriters().containsKey(extension)
                        && !format.weightsWriters().containsKey(extension));
    }

    public static WeightsOutput weightsOutput(Path file, Staging staging) {
        Format.WeightsWriter writer = choose(file, "a weights file", Format::weightsWriters);
        staging.reserve(file);
        return new WeightsOutput() {
            @Override
            public void check(List<String> ids) {
                writer.check(ids, file);
            }

            @Override
            public List<String> write(SpatialWeights weights, String layerName) throws IOException {
                return writer.write(LinkListing.of(file, layerName, weights), staging.temporary(file));
            }
        };
    }
}
