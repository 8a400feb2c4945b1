package io.moraine.layer.support;

import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.Places;
import io.moraine.weights.support.Shapes;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * An immutable feature collection held by column. The feature type and the features are built only if GeoTools code
 * asks for them, which spares the command line half a second and a million objects.
 */
public final class Layer extends BaseSimpleFeatureCollection {
    /**
     * Where the features came from.
     *
     * @param schema the feature type of the GeoTools collection that they were copied from, whose attribute descriptors
     *     are kept
     * @param files the layer's own file, if it has one, and those of joined tables
     */
    public record Origin(
            String name,
            List<String> warnings,
            @Nullable Details details,
            @Nullable SimpleFeatureType schema,
            List<SourceFile> files) {
        public Origin(String name) {
            this(name, List.of(), null);
        }

        public Origin(String name, List<String> warnings, @Nullable Details details) {
            this(name, warnings, details, null, List.of());
        }

        /** Returns this origin with a note that the layer now lacks some content of each of its files. */
        Origin omitting(String content) {
            return new Origin(
                    name,
                    warnings,
                    details,
                    schema,
                    files.stream().map(file -> file.omitting(content)).toList());
        }
    }

    /** What a reader knows of its file beyond the features, for the writer of the same format. */
    public interface Details {
        /** The encoding that the file's text had. */
        default Charset charset() {
            return StandardCharsets.UTF_8;
        }

        /** What the file holds besides the features, as for {@link SourceFile#omitted}. */
        default List<String> omitted() {
            return List.of();
        }
    }

    private final Origin origin;
    private final int size;
    private final List<Column> columns;
    private final @Nullable Geometries geometries;
    private final Crs crs;
    private final @Nullable Column ids;
    private final Lazy<Shapes> packed;

    public Layer(
            Origin origin,
            int size,
            List<Column> columns,
            @Nullable Geometries geometries,
            Crs crs,
            @Nullable Column ids) {
        this(origin, size, columns, geometries, crs, ids, null);
    }

    /** {@code packed} is shared with a layer that has the same geometries, so that they are packed only once. */
    private Layer(
            Origin origin,
            int size,
            List<Column> columns,
            @Nullable Geometries geometries,
            Crs crs,
            @Nullable Column ids,
            @Nullable Lazy<Shapes> packed) {
        super(null);
        this.origin = origin;
        this.size = size;
        this.columns = List.copyOf(columns);
        this.geometries = geometries;
        this.crs = crs;
        this.ids = ids;
        this.packed = packed == null ? new Lazy<>(this::pack) : packed;
    }

    public static Layer table(String name, int size, List<Column> columns) {
        return new Layer(new Origin(name), size, columns, null, Crs.UNKNOWN, null);
    }

    public static Layer of(SimpleFeatureCollection features) {
        return of(features, count -> {}, Workers.all());
    }

    /**
     * Copies a collection in one pass, unless it is a layer already. {@code counted} receives the number of features so
     * far, and may throw to enforce a limit.
     */
    public static Layer of(SimpleFeatureCollection features, LongConsumer counted, Workers workers) {
        return features instanceof Layer layer ? layer : FeatureBridge.read(features, counted, workers);
    }

    public Origin origin() {
        return origin;
    }

    public String name() {
        return origin.name();
    }

    public Charset encoding() {
        return origin.details() == null
                ? StandardCharsets.UTF_8
                : origin.details().charset();
    }

    public List<Column> columns() {
        return columns;
    }

    public @Nullable Geometries geometries() {
        return geometries;
    }

    public Crs crs() {
        return crs;
    }

    /** The ids that the source gave its features. */
    public @Nullable Column ids() {
        return ids;
    }

    public @Nullable Geometry geometry(int row) {
        return geometries == null ? null : geometries.get(row);
    }

    /** The packed geometries, east first. */
    public Shapes shapes() {
        return packed.get();
    }

    private Shapes pack() {
        Shapes shapes = geometries == null ? Shapes.of(Collections.nCopies(size, null)) : geometries.shapes();
        if (!crs.isLatitudeFirst()) {
            return shapes;
        }
        double[] xy = shapes.coordinates();
        return shapes.withCoordinates(Vectors.of(xy.length, k -> xy[k ^ 1]));
    }

    /** Returns the locations of some rows, which must be in ascending order. */
    public Places places(int[] rows) {
        return places(rows, UnaryOperator.identity(), crs.isGeographic());
    }

    /**
     * Returns the locations of some ascending rows after {@code change} is applied to their shapes. {@code degrees}
     * says whether the result is in longitude and latitude.
     */
    public Places places(int[] rows, UnaryOperator<Shapes> change, boolean degrees) {
        var list = new PackedRows(rows, change);
        return degrees ? Places.ofLonLat(list) : Places.of(list);
    }

    /**
     * A list of geometries that also offers their packed form, so that {@link Places} need not create a JTS object for
     * each.
     */
    private final class PackedRows extends AbstractList<@Nullable Geometry> implements Shapes.Packed {
        private final int[] rows;

        private final UnaryOperator<Shapes> change;

        PackedRows(int[] rows, UnaryOperator<Shapes> change) {
            this.change = change;
            this.rows = rows;
        }

        @Override
        public Shapes shapes() {
            return change.apply(Layer.this.shapes().subset(rows));
        }

        @Override
        public @Nullable Geometry get(int index) {
            return geometry(rows[index]);
        }

        @Override
        public int size() {
            return rows.length;
        }
    }

    /** The same features with more columns, whose names must be new. */
    public Layer with(List<Column> more) {
        return new Layer(
                origin, size, Stream.concat(columns.stream(), more.stream()).toList(), geometries, crs, ids, packed);
    }

    /** Returns this layer with a decimal mark for the numbers in its text columns. */
    public Layer withDecimalMark(char mark) {
        return new Layer(
                origin,
                size,
                columns.stream()
                        .map(column -> column.isNumeric() ? column : column.withDecimalMark(mark, size))
                        .toList(),
                geometries,
                crs,
                ids);
    }

    public Layer with(Geometries others) {
        return new Layer(origin, size, columns, others, crs, ids);
    }

    public Layer with(Crs other) {
        return new Layer(origin, size, columns, geometries, other, ids);
    }

    public Layer withWarnings(List<String> more) {
        return withWarningsOnly(
                Stream.concat(origin.warnings().stream(), more.stream()).toList());
    }

    public Layer withWarningsOnly(List<String> all) {
        return with(new Origin(name(), all, origin.details(), origin.schema(), origin.files()));
    }

    /** Returns this layer with more files recorded as its sources. */
    public Layer withFiles(List<SourceFile> more) {
        return with(new Origin(
                name(),
                origin.warnings(),
                origin.details(),
                origin.schema(),
                Stream.concat(origin.files().stream(), more.stream()).toList()));
    }

    private Layer with(Origin other) {
        return new Layer(other, size, columns, geometries, crs, ids, packed);
    }

    /** Returns a layer of some rows, which must be in ascending order. The features keep their ids. */
    public Layer select(int[] rows) {
        if (rows.length == size) {
            return this;
        }
        return new Layer(
                origin.omitting("the rows that the filter leaves out"),
                rows.length,
                columns.stream()
                        .<Column>map(column -> column.view(column.name(), rows))
                        .toList(),
                geometries == null ? null : new Geometries.View(geometries, rows),
                crs,
                ids == null ? null : ids.view(ids.name(), rows));
    }

    /** The index that a row had in its source, before any selection. */
    public int sourceRow(int row) {
        return geometries != null
                ? geometries.sourceRow(row)
                : columns.isEmpty() ? row : columns.get(0).sourceRow(row);
    }

    String featureId(int row) {
        String given = ids == null ? null : ids.text(row);
        return given == null ? name() + "." + (sourceRow(row) + 1) : given;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public synchronized SimpleFeatureType getSchema() {
        if (schema == null) {
            schema = FeatureBridge.schema(this);
        }
        return schema;
    }

    @Override
    public SimpleFeatureIterator features() {
        return FeatureBridge.iterator(this);
    }

    @Override
    public ReferencedEnvelope getBounds() {
        return new ReferencedEnvelope(
                geometries == null ? new Envelope() : geometries.shapes().bounds(),
                getSchema().getCoordinateReferenceSystem());
    }
}
