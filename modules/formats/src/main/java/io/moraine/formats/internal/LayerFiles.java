package io.moraine.formats.internal;

import io.moraine.InputException;
import io.moraine.formats.internal.geojson.GeoJsonReader;
import io.moraine.formats.internal.geopackage.GeoPackageReader;
import io.moraine.formats.internal.shapefile.ShapefileReader;
import io.moraine.formats.internal.table.TableReader;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the reader for a file. */
public final class LayerFiles {
    /** Reads something from a file. */
    @FunctionalInterface
    public interface Reading<T> {
        T read() throws IOException;
    }

    private LayerFiles() {}

    public static Layer read(Path file, Hints hints) {
        Layer layer = guarded(file, () -> switch (FileNames.require(
                file,
                "a layer",
                "shp",
                "zip",
                "geojson",
                "json",
                "geojsonl",
                "geojsons",
                "ndjson",
                "jsonl",
                "gpkg",
                "csv",
                "tsv",
                "txt",
                "xlsx",
                "dbf")) {
            case "shp", "zip", "dbf" -> ShapefileReader.read(file, hints);
            case "gpkg" -> GeoPackageReader.read(file, hints);
            case "csv", "tsv", "txt", "xlsx" -> TableReader.read(file, hints);
            default -> GeoJsonReader.read(file, hints);
        });
        Layer marked = hints.decimalMark() == 0 ? layer : layer.withDecimalMark(hints.decimalMark());
        Layer placed = marked.geometries() == null ? CoordinateColumns.toPoints(marked, hints) : marked;
        return (hints.crs() == null ? placed : placed.with(hints.crs())).withWarnings(idle(file, hints, layer));
    }

    private static List<String> idle(Path file, Hints hints, Layer layer) {
        List<String> warnings = new ArrayList<>();
        if (hints.layer() != null && !Set.of("zip", "gpkg", "xlsx").contains(FileNames.extension(file))) {
            warnings.add(Words.noEffect(
                    "The name '" + hints.layer() + "'",
                    "on " + file.getFileName() + ", which has no layers or sheets to choose from"));
        }
        if (hints.coordinates() != null && !hints.coordinates().isEmpty() && layer.geometries() != null) {
            warnings.add(
                    Words.noEffect("--coordinates", "on " + file.getFileName() + ", which has a geometry of its own"));
        }
        return warnings;
    }

    /** Turns a failure to read into a message about the file. */
    public static <T> T guarded(Path file, Reading<T> reading) {
        if (!Files.isRegularFile(file)) {
            throw new InputException("Cannot read " + file + ": "
                    + (Files.exists(file) ? "it is not a regular file." : "no such file."));
        }
        try {
            return reading.read();
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + cause(e) + ".", e);
        } catch (UncheckedIOException e) {
            throw new InputException("Cannot read " + file + ": " + cause(e.getCause()) + ".", e);
        }
    }

    /** The reason for a failure, in words. */
    public static String cause(@Nullable Throwable failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileSystemException system) {
            return Objects.requireNonNullElse(system.getReason(), system.getFile() + " is in the way or missing");
        }
        return failure == null || failure.getMessage() == null ? "the data are damaged" : failure.getMessage();
    }
}
