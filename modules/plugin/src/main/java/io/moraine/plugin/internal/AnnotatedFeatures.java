package io.moraine.plugin.internal;

import io.moraine.layer.support.Column;
import io.moraine.layer.support.UniqueNames;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The host's features with the attributes of a cached result added. No feature is held in memory: each is read from the
 * host as it is iterated.
 */
final class AnnotatedFeatures extends BaseSimpleFeatureCollection {
    /** GML output needs a namespace, or its elements get the prefix "null". */
    private static final String NAMESPACE = "urn:x-moraine";

    private final SimpleFeatureCollection source;
    private final List<String> names;
    private final CachedResult result;
    private final Predicate<SimpleFeature> shown;
    private final Runnable changed;

    /**
     * Wraps a collection. A feature that is new or edited since the analysis is left out, after {@code changed} is run.
     */
    AnnotatedFeatures(
            SimpleFeatureType original,
            SimpleFeatureCollection source,
            CachedResult result,
            Predicate<SimpleFeature> shown,
            Runnable changed) {
        super(schema(original, result.added()));
        this.source = source;
        this.result = result;
        this.shown = shown;
        this.changed = changed;
        names = original.getAttributeDescriptors().stream()
                .map(AttributeDescriptor::getLocalName)
                .toList();
    }

    /** Adds the new attributes to a schema. An existing field with the name of one of them is renamed. */
    private static SimpleFeatureType schema(SimpleFeatureType original, List<Column> added) {
        var builder = new SimpleFeatureTypeBuilder();
        builder.setName(original.getTypeName());
        builder.setNamespaceURI(Objects.requireNonNullElse(original.getName().getNamespaceURI(), NAMESPACE));
        Set<String> taken = added.stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        var names = new UniqueNames();
        Stream.concat(
                        added.stream().map(Column::name),
                        original.getAttributeDescriptors().stream()
                                .map(AttributeDescriptor::getLocalName)
                                .filter(name -> !taken.contains(name.toLowerCase(Locale.ROOT))))
                .forEach(names::claim);
        for (AttributeDescriptor attribute : original.getAttributeDescriptors()) {
            if (taken.contains(attribute.getLocalName().toLowerCase(Locale.ROOT))) {
                builder.add(
                        names.claim(attribute.getLocalName()),
                        attribute.getType().getBinding());
            } else {
                builder.add(attribute);
            }
        }
        if (original.getGeometryDescriptor() != null) {
            builder.setDefaultGeometry(original.getGeometryDescriptor().getLocalName());
        }
        added.forEach(column -> builder.add(column.name(), column.type()));
        return builder.buildFeatureType();
    }

    @Override
    public SimpleFeatureIterator features() {
        return new Reader(source.features());
    }

    private final class Reader implements SimpleFeatureIterator {
        private final SimpleFeatureIterator features;
        private final RowDigest digest = new RowDigest();
        private @Nullable SimpleFeature next;

        Reader(SimpleFeatureIterator features) {
            this.features = features;
        }

        @Override
        public boolean hasNext() {
            while (next == null && features.hasNext()) {
                SimpleFeature feature = features.next();
                next = shown.test(feature) ? annotate(feature) : null;
            }
            return next != null;
        }

        private @Nullable SimpleFeature annotate(SimpleFeature feature) {
            Object[] own = names.stream().map(feature::getAttribute).toArray();
            int row = result.rows().find(digest.of(own).getLong(), String.valueOf(feature.getID()));
            if (row == RowIndex.UNKNOWN) {
                changed.run();
            }
            if (row < 0) {
                return null;
            }
            @Nullable Object[] values = Arrays.copyOf(own, getSchema().getAttributeCount());
            for (int k = 0; k < result.added().size(); k++) {
                values[own.length + k] = result.added().get(k).get(row);
            }
            return new SimpleFeatureImpl(values, getSchema(), feature.getIdentifier(), false);
        }

        @Override
        public SimpleFeature next() {
            SimpleFeature feature = hasNext() ? next : null;
            if (feature == null) {
                throw new NoSuchElementException();
            }
            next = null;
            return feature;
        }

        @Override
        public void close() {
            features.close();
        }
    }
}
