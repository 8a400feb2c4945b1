package io.moraine.plugin.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.geotools.api.data.FeatureReader;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.store.ContentDataStore;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureSource;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** A store in memory that counts how often all of a layer is read, and can act as a read begins. */
final class CountingStore extends ContentDataStore {
    final AtomicInteger wholeReads = new AtomicInteger();
    final List<SimpleFeature> rows;
    volatile Runnable onRead = () -> {};

    private final SimpleFeatureType type;

    CountingStore(SimpleFeatureCollection features) {
        type = features.getSchema();
        rows = new CopyOnWriteArrayList<>(DataUtilities.list(features));
    }

    SimpleFeatureSource source() throws IOException {
        return getFeatureSource(type.getTypeName());
    }

    @Override
    protected List<Name> createTypeNames() {
        return List.of(new NameImpl(type.getTypeName()));
    }

    @Override
    protected ContentFeatureSource createFeatureSource(ContentEntry layer) {
        return new ContentFeatureSource(layer, Query.ALL) {
            @Override
            protected ReferencedEnvelope getBoundsInternal(Query any) {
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
            protected FeatureReader<SimpleFeatureType, SimpleFeature> getReaderInternal(Query asked)
                    throws IOException {
                List<SimpleFeature> now =
                        rows.stream().map(SimpleFeatureBuilder::copy).toList();
                if (!asked.getFilter().toString().toLowerCase(Locale.ROOT).contains("bbox")) {
                    wholeReads.incrementAndGet();
                    onRead.run();
                }
                return DataUtilities.reader(now);
            }
        };
    }
}
