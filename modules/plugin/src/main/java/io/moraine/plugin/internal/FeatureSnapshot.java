package io.moraine.plugin.internal;

import io.moraine.InputException;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import io.moraine.support.Workers;
import io.moraine.weights.support.Shapes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Geometry;

/**
 * A host's features, read once and packed, in an order that does not depend on the store's. That is the order of their
 * ids if those are numbered, as a file's rows and a table's keys are, so that results equal the command line's.
 * Otherwise it is that of their digests.
 *
 * @param digest a digest of all that a result can depend on, so that edited data are never answered from the cache
 * @param keys a key for each row, by which a feature that is read again finds its result
 */
record FeatureSnapshot(Layer layer, String digest, long[] keys, boolean numbered) {
    private record Row(Object[] values, String id, long number, long first, long second, int place) {}

    /**
     * The number that ends an id such as roads.17; −1 if there is none. Stores make up ids that start with "fid-" anew
     * for each read.
     */
    static long number(String id) {
        int start = id.length();
        while (start > 0 && id.length() - start < 18 && id.charAt(start - 1) >= '0' && id.charAt(start - 1) <= '9') {
            start--;
        }
        return start == id.length() || id.startsWith("fid-") || (start > 0 && id.charAt(start - 1) != '.')
                ? -1
                : Long.parseLong(id, start, id.length(), 10);
    }

    static long key(long digest, long number, boolean numbered) {
        return numbered ? digest + number * 0x9E3779B97F4A7C15L : digest;
    }

    /**
     * Reads a collection. {@code withIds} puts the feature ids into the digest, for options whose result can depend on
     * them.
     */
    static FeatureSnapshot of(SimpleFeatureCollection features, boolean withIds, HostSettings host, Workers workers) {
        SimpleFeatureType schema = features.getSchema();
        if (schema == null) {
            throw new InputException("The feature collection is empty and has no feature type.");
        }
        GeometryDescriptor shape = schema.getGeometryDescriptor();
        int at = shape == null ? -1 : schema.indexOf(shape.getLocalName());
        var digest = new RowDigest();
        var shapes = new Shapes.Builder(0);
        List<Row> rows = new ArrayList<>();
        try (SimpleFeatureIterator iterator = features.features()) {
            while (iterator.hasNext()) {
                workers.checkCancelled();
                host.limits().expectFeatures(rows.size() + 1L);
                SimpleFeature feature = iterator.next();
                Object[] values = feature.getAttributes().toArray();
                ByteBuffer own = digest.of(values);
                shapes.addFeature(at >= 0 && values[at] instanceof Geometry geometry ? geometry : null);
                host.expectVertices(shapes.vertexCount());
                Arrays.setAll(values, a -> values[a] instanceof Geometry ? null : values[a]);
                String id = String.valueOf(feature.getID());
                rows.add(new Row(values, id, number(id), own.getLong(), own.getLong(), rows.size()));
            }
        }
        long[] numbers = rows.stream().mapToLong(Row::number).sorted().toArray();
        boolean numbered =
                IntStream.range(0, numbers.length).allMatch(k -> numbers[k] > (k == 0 ? -1 : numbers[k - 1]));
        rows.sort(
                numbered
                        ? Comparator.comparingLong(Row::number)
                        : Comparator.comparingLong(Row::first)
                                .thenComparingLong(Row::second)
                                .thenComparing(Row::id));
        Layer layer = layer(
                schema,
                at,
                rows,
                shapes.build().subset(rows.stream().mapToInt(Row::place).toArray()));
        digest.add(layer.name());
        digest.add(layer.crs().wkt());
        schema.getAttributeDescriptors()
                .forEach(attribute -> digest.add(attribute.getLocalName() + ":"
                        + attribute.getType().getBinding().getName()));
        long[] keys = rows.stream()
                .mapToLong(row -> key(row.first(), row.number(), numbered))
                .toArray();
        IntStream.range(0, keys.length).forEach(k -> {
            digest.add(keys[k]);
            digest.add(rows.get(k).second());
            digest.add(withIds ? rows.get(k).id() : null);
        });
        return new FeatureSnapshot(
                layer, HexFormat.of().formatHex(digest.finish().array()), keys, numbered);
    }

    private static Layer layer(SimpleFeatureType schema, int shape, List<Row> rows, Shapes shapes) {
        List<Column> columns = IntStream.range(0, schema.getAttributeCount())
                .filter(a -> a != shape)
                .<Column>mapToObj(a -> new Column.Computed(
                        schema.getDescriptor(a).getLocalName(),
                        schema.getType(a).getBinding(),
                        row -> rows.get(row).values()[a]))
                .toList();
        return new Layer(
                new Layer.Origin(schema.getTypeName()),
                rows.size(),
                columns,
                shape < 0
                        ? null
                        : new Geometries.Packed(schema.getDescriptor(shape).getLocalName(), Geometry.class, shapes),
                Crs.of(schema.getCoordinateReferenceSystem()),
                new Column.Computed("id", String.class, row -> rows.get(row).id()));
    }
}
