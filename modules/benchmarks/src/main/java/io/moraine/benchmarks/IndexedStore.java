package io.moraine.benchmarks;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.geotools.api.data.FeatureReader;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureReader;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.data.store.ContentDataStore;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureSource;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.geotools.filter.visitor.ExtractBoundsFilterVisitor;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/**
 * A layer in a file with a spatial index, which decodes each feature anew for every request, as a server's stores do.
 * It stands in for GeoTools' shapefile store, which Maven Central lacks.
 */
final class IndexedStore extends ContentDataStore {
    private final SimpleFeatureType type;
    private final int[] starts;
    private final ByteBuffer file;
    private final STRtree index = new STRtree();

    IndexedStore(SimpleFeatureCollection features, Path path) throws IOException {
        type = features.getSchema();
        starts = new int[features.size()];
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(path)));
                SimpleFeatureIterator rows = features.features()) {
            for (int row = 0; rows.hasNext(); row++) {
                SimpleFeature feature = rows.next();
                starts[row] = out.size();
                index.insert(((Geometry) feature.getDefaultGeometry()).getEnvelopeInternal(), row);
                for (Object value : feature.getAttributes()) {
                    write(value, out);
                }
            }
        }
        index.build();
        try (FileChannel channel = FileChannel.open(path)) {
            file = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
    }

    private static void write(Object value, DataOutputStream out) throws IOException {
        if (value instanceof Number number) {
            out.writeDouble(number.doubleValue());
        } else {
            byte[] bytes = value instanceof Geometry shape
                    ? new WKBWriter().write(shape)
                    : value.toString().getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static Object read(Class<?> binding, ByteBuffer in) throws ParseException {
        if (binding == Integer.class) {
            return (int) in.getDouble();
        }
        if (Number.class.isAssignableFrom(binding)) {
            return in.getDouble();
        }
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return binding == String.class ? new String(bytes, StandardCharsets.UTF_8) : new WKBReader().read(bytes);
    }

    @Override
    protected List<Name> createTypeNames() {
        return List.of(new NameImpl(type.getTypeName()));
    }

    @Override
    protected ContentFeatureSource createFeatureSource(ContentEntry layer) {
        return new ContentFeatureSource(layer, Query.ALL) {
            @Override
            protected @Nullable ReferencedEnvelope getBoundsInternal(Query any) {
                return null;
            }

            @Override
            protected int getCountInternal(Query any) {
                return -1;
            }

            @Override
            protected SimpleFeatureType buildFeatureType() {
                return type;
            }

            @Override
            protected FeatureReader<SimpleFeatureType, SimpleFeature> getReaderInternal(Query asked) {
                var area = (Envelope) asked.getFilter().accept(ExtractBoundsFilterVisitor.BOUNDS_VISITOR, null);
                List<?> found = Double.isFinite(area.getArea()) ? index.query(area) : null;
                return new Rows(
                        found == null
                                ? IntStream.range(0, starts.length)
                                : found.stream().mapToInt(row -> (Integer) row).sorted());
            }
        };
    }

    private final class Rows implements SimpleFeatureReader {
        private final PrimitiveIterator.OfInt rows;
        private final ByteBuffer in = file.duplicate();

        Rows(IntStream rows) {
            this.rows = rows.iterator();
        }

        @Override
        public SimpleFeatureType getFeatureType() {
            return type;
        }

        @Override
        public boolean hasNext() {
            return rows.hasNext();
        }

        @Override
        public SimpleFeature next() throws IOException {
            int row = rows.nextInt();
            in.position(starts[row]);
            Object[] values = new Object[type.getAttributeCount()];
            try {
                for (int a = 0; a < values.length; a++) {
                    values[a] = read(type.getType(a).getBinding(), in);
                }
            } catch (ParseException e) {
                throw new IOException(e);
            }
            return new SimpleFeatureImpl(values, type, new FeatureIdImpl(type.getTypeName() + "." + (row + 1)), false);
        }

        @Override
        public void close() {}
    }
}
