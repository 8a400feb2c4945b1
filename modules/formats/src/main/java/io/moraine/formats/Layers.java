package io.moraine.formats;

import io.moraine.InputException;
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
 * Reads, joins and writes layers and tables, in the format that the file's extension names. A table is a collection of
 * features without geometry. The {@linkplain io.moraine.formats package page} lists the formats.
 *
 * <pre>{@code
 * SimpleFeatureCollection regions = Layers.read(Path.of("regions.shp"));
 * List<String> warnings = Layers.write(regions, Path.of("regions.geojson"));
 * }</pre>
 */
public final class Layers {
    private Layers() {}

    /**
     * Reads a layer or a table into memory, with the {@linkplain ReadOptions#defaults() default options}.
     *
     * @param file the file; of a shapefile, the {@code .shp}
     * @return the features, in the order of the file
     * @throws InputException if the file is missing, unreadable, damaged or of an unknown format, or holds several
     *     layers
     */
    public static SimpleFeatureCollection read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /**
     * Reads a layer or a table into memory. A table with columns of coordinates or of well-known text becomes a layer
     * with that geometry. Nothing is reprojected.
     *
     * <pre>{@code
     * ReadOptions options = ReadOptions.defaults().coordinates("E", "N").crs("EPSG:27700");
     * SimpleFeatureCollection stations = Layers.read(Path.of("stations.csv"), options);
     * }</pre>
     *
     * @param file the file; of a shapefile, the {@code .shp}
     * @param options what the file does not say about itself
     * @return the features, in the order of the file
     * @throws InputException if the file is missing, unreadable, damaged or of an unknown format, if it lacks a layer
     *     or a column that the options name, or if it holds several layers and the options choose none
     * @throws java.util.concurrent.CancellationException if the {@linkplain ReadOptions#progress progress listener}
     *     cancels
     */
    public static SimpleFeatureCollection read(Path file, ReadOptions options) {
        Objects.requireNonNull(file, "file");
        Objects.requireNonNull(options, "options");
        return Formats.readLayer(file, options.settings());
    }

    /**
     * Adds the columns of a table to the features with the same key, with the {@linkplain JoinOptions#defaults()
     * default options}. See {@link #join(SimpleFeatureCollection, String, SimpleFeatureCollection, String,
     * JoinOptions)} for the rules.
     *
     * @param features the features that get the columns
     * @param id the field of the features that holds their keys
     * @param table the table whose columns are added
     * @param tableId the field of the table that holds its keys
     * @return all the features, in order, with the added columns
     * @throws InputException if a field does not exist, no key matches, two features have one key, or a feature matches
     *     two rows
     */
    public static SimpleFeatureCollection join(
            SimpleFeatureCollection features, String id, SimpleFeatureCollection table, String tableId) {
        return join(features, id, table, tableId, JoinOptions.defaults());
    }

    /**
     * Adds the columns of a table to the features with the same key, as a left join. A feature that matches no row gets
     * nulls, and a row that matches no feature is dropped; an analysis of the result warns of both. The table's key and
     * geometry are not added, and a column whose name is taken is renamed. Neither argument is changed.
     *
     * <pre>{@code
     * SimpleFeatureCollection regions = Layers.read(Path.of("regions.shp"));
     * SimpleFeatureCollection income = Layers.read(Path.of("income.csv"));
     * JoinOptions options = JoinOptions.defaults().where("Year = 2020");
     * SimpleFeatureCollection joined = Layers.join(regions, "NAME", income, "Region", options);
     * }</pre>
     *
     * @param features the features that get the columns
     * @param id the field of the features that holds their keys
     * @param table the table whose columns are added
     * @param tableId the field of the table that holds its keys
     * @param options how keys are matched, and which rows are used
     * @return all the features, in order, with the added columns
     * @throws InputException if a field does not exist, the filter is invalid, no key matches, a feature matches two
     *     rows, or two features have one key without {@link JoinOptions#sharedKeys()}
     */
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

    /**
     * Turns a layer into a table whose last column holds the geometry as well-known text, so that a CSV, xlsx or Stata
     * file can keep it. The column is named {@code WKT}, with a suffix if that name is taken. Geometry that was read
     * from such a column keeps its text, and the name of the column is used in place of {@code WKT}. The table has no
     * coordinate reference system.
     *
     * <pre>{@code
     * SimpleFeatureCollection regions = Layers.read(Path.of("regions.shp"));
     * Layers.write(Layers.withWkt(regions), Path.of("regions.csv"));
     * }</pre>
     *
     * @param features features with geometry
     * @return a table of their attributes and the added column
     * @throws InputException if the collection has no geometry attribute
     */
    public static SimpleFeatureCollection withWkt(SimpleFeatureCollection features) {
        Objects.requireNonNull(features, "features");
        return WktColumn.toText(Layer.of(features));
    }

    /**
     * Writes features to a new file, or adds them to a GeoPackage as a new layer that is named after the file. Missing
     * directories are created.
     *
     * <p>GeoJSON is reprojected to WGS 84, unless the features were read from GeoJSON with a {@code crs} member. The
     * other formats keep the coordinates. Tables hold only the attributes, unless the geometry was read from well-known
     * text; {@link #withWkt} adds it.
     *
     * @param features the features to write
     * @param file a {@code .shp}, {@code .geojson}, {@code .gpkg}, {@code .csv}, {@code .xlsx}, {@code .dta},
     *     {@code .tex} or {@code .md} file
     * @return warnings, such as the field names that had to be shortened; empty if there are none
     * @throws InputException if the extension is none of these, the file or the GeoPackage's layer exists, the file
     *     cannot be created, or the format cannot hold the features, as a shapefile cannot hold both points and
     *     polygons
     * @throws IOException if writing fails
     */
    public static List<String> write(SimpleFeatureCollection features, Path file) throws IOException {
        return write(features, file, false);
    }

    /**
     * Writes features as {@link #write(SimpleFeatureCollection, Path)} does, but replaces a file that exists. In a
     * GeoPackage, only the layer that is named after the file is replaced.
     *
     * <p>The file that the features were read from is not replaced if it holds more than they do, such as the other
     * sheets of a workbook.
     *
     * @param features the features to write
     * @param file the file to create or replace, whose extension chooses the format
     * @return warnings, such as the field names that had to be shortened; empty if there are none
     * @throws InputException if the extension is unknown, the file is read-only or cannot be created, the format cannot
     *     hold the features, or content of their source file would be lost
     * @throws IOException if writing fails
     */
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
