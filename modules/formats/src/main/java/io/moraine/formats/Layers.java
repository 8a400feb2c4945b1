package io.moraine.formats;

import io.moraine.formats.internal.WktColumn;
import io.moraine.formats.support.Staging;
import io.moraine.formats.support.WriteReport;
import io.moraine.formats.support.catalog.Formats;
import io.moraine.layer.support.Join;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.MissingCodes;
import io.moraine.layer.support.RowFilter;
import io.moraine.support.Workers;
import io.moraine.support.text.OptionSpelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * Reads and writes layers, in the format that the file's extension names. A file that cannot be read, or features that
 * a format cannot hold, give an {@link io.moraine.InputException}; a failed write gives an {@link IOException} and
 * leaves any earlier file whole. Warnings from reading are passed on by the result of an analysis.
 */
public final class Layers {
    private Layers() {}

    public static SimpleFeatureCollection read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /**
     * Reads a shapefile, GeoJSON, GeoPackage, CSV, TSV, xlsx, xls, Stata or DBF file into memory, also from a zip file.
     */
    public static SimpleFeatureCollection read(Path file, ReadOptions options) {
        Objects.requireNonNull(file, "file");
        Objects.requireNonNull(options, "options");
        return Formats.readLayer(file, options.settings());
    }

    /** Adds the columns of a table to the features whose {@code id} matches its {@code tableId}. */
    public static SimpleFeatureCollection join(
            SimpleFeatureCollection features, String id, SimpleFeatureCollection table, String tableId) {
        return join(features, id, table, tableId, JoinOptions.defaults());
    }

    public static SimpleFeatureCollection join(
            SimpleFeatureCollection features,
            String id,
            SimpleFeatureCollection table,
            String tableId,
            JoinOptions options) {
        Objects.requireNonNull(features, "features");
        Objects.requireNonNull(id, "id");
        Objects.requireNonNull(table, "table");
        Objects.requireNonNull(tableId, "tableId");
        Objects.requireNonNull(options, "options");
        Layer all = Layer.of(table);
        Layer rows =
                options.filter == null ? all : all.select(RowFilter.select(all, options.filter, MissingCodes.NONE));
        return Join.of(Layer.of(features), id, rows, tableId, options.matching, options.shared);
    }

    /** The features as a table whose last column, WKT, holds their geometry as well-known text. */
    public static SimpleFeatureCollection withWkt(SimpleFeatureCollection features) {
        Objects.requireNonNull(features, "features");
        return WktColumn.toText(Layer.of(features));
    }

    /**
     * Writes a new .shp, .geojson, .gpkg, .csv, .xlsx or .dta file, or adds a layer to a GeoPackage.
     *
     * @return warnings, such as the names that had to be shortened
     */
    public static List<String> write(SimpleFeatureCollection features, Path file) throws IOException {
        return write(features, file, false);
    }

    /** Like {@link #write}, but replaces what is there. */
    public static List<String> replace(SimpleFeatureCollection features, Path file) throws IOException {
        return write(features, file, true);
    }

    private static List<String> write(SimpleFeatureCollection features, Path file, boolean replace) throws IOException {
        Objects.requireNonNull(features, "features");
        Objects.requireNonNull(file, "file");
        try (var staging = new Staging(replace)) {
            WriteReport written = Formats.layerOutput(file, null, staging).write(Layer.of(features), Workers.all());
            staging.commit();
            return written.warnings().stream().map(OptionSpelling.JAVA::of).toList();
        }
    }
}
