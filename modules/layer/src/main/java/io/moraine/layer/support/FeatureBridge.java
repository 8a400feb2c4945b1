package io.moraine.layer.support;

import io.moraine.InputException;
import io.moraine.support.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.DelegateSimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Converts between GeoTools features and the columns of a layer. */
final class FeatureBridge {
    /** GML output needs a namespace, or its elements get the prefix "null". */
    private static final String NAMESPACE = "urn:x-moraine";

    private FeatureBridge() {}

    static Layer read(SimpleFeatureCollection features, LongConsumer counted, Workers workers) {
        SimpleFeatureType schema = features.getSchema();
        if (schema == null) {
            throw new InputException("The feature collection is empty and has no feature type.");
        }
        GeometryDescriptor shape = schema.getGeometryDescriptor();
        int shapeIndex = shape == null ? -1 : schema.indexOf(shape.getLocalName());
        List<@Nullable Object[]> rows = new ArrayList<>();
        List<@Nullable Geometry> geometries = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        try (SimpleFeatureIterator iterator = features.features()) {
            while (iterator.hasNext()) {
                workers.checkCancelled();
                counted.accept(rows.size() + 1L);
                SimpleFeature feature = iterator.next();
                rows.add(feature.getAttributes().toArray());
                geometries.add(
                        shapeIndex >= 0 && feature.getAttribute(shapeIndex) instanceof Geometry geometry
                                ? geometry
                                : null);
                ids.add(feature.getID());
            }
        }
        List<Column> columns = IntStream.range(0, schema.getAttributeCount())
                .filter(a -> a != shapeIndex)
                .<Column>mapToObj(a -> new Column.Computed(
                        schema.getDescriptor(a).getLocalName(),
                        schema.getType(a).getBinding(),
                        row -> rows.get(row)[a]))
                .toList();
        return new Layer(
                new Layer.Origin(schema.getTypeName(), List.of(), null, schema, List.of()),
                rows.size(),
                columns,
                shape == null ? null : Geometries.of(shape.getLocalName(), geometries),
                Crs.of(schema.getCoordinateReferenceSystem()),
                Column.of("id", String.class, ids));
    }

    static SimpleFeatureType schema(Layer layer) {
        var builder = new SimpleFeatureTypeBuilder();
        SimpleFeatureType original = layer.origin().schema();
        Geometries geometries = layer.geometries();
        builder.setName(layer.name());
        builder.setNamespaceURI(
                original == null || original.getName().getNamespaceURI() == null
                        ? NAMESPACE
                        : original.getName().getNamespaceURI());
        if (original != null) {
            builder.addAll(original.getAttributeDescriptors());
            if (geometries != null) {
                builder.setDefaultGeometry(geometries.name());
            }
        } else if (geometries != null) {
            builder.add(
                    new UniqueNames(layer).claim(geometries.name()),
                    geometries.type(),
                    layer.crs().decode());
        }
        for (Column column : layer.columns()) {
            if (original == null || original.getDescriptor(column.name()) == null) {
                builder.add(column.name(), column.type());
            }
        }
        return builder.buildFeatureType();
    }

    static SimpleFeatureIterator iterator(Layer layer) {
        SimpleFeatureType schema = layer.getSchema();
        var builder = new SimpleFeatureBuilder(schema);
        return new DelegateSimpleFeatureIterator(IntStream.range(0, layer.size())
                .mapToObj(row -> {
                    if (layer.geometries() != null) {
                        builder.set(schema.getGeometryDescriptor().getLocalName(), layer.geometry(row));
                    }
                    layer.columns().forEach(column -> builder.set(column.name(), column.get(row)));
                    return builder.buildFeature(layer.featureId(row));
                })
                .iterator());
    }
}
