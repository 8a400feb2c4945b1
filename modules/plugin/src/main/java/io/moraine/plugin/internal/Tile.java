package io.moraine.plugin.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.filter.visitor.ExtractBoundsFilterVisitor;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The area that a renderer is about to draw. GeoTools passes it to {@code invertQuery} and then calls {@code execute}
 * on the same thread, with no way to hand anything over, so it is kept in a thread-local between the two.
 *
 * @param area in the layer's coordinates; null for everything
 */
record Tile(Map<String, Object> inputs, @Nullable Envelope area) {
    private static final ThreadLocal<Tile> PENDING = new ThreadLocal<>();

    private static Map<String, Object> settings(Map<String, Object> input) {
        Map<String, Object> settings = new HashMap<>(input);
        settings.values().removeIf(value -> value == null || value instanceof SimpleFeatureCollection);
        settings.replaceAll((name, value) -> ProcessInputs.texts(value));
        return settings;
    }

    static void announce(Map<String, Object> input, @Nullable Query target) {
        Envelope area = target == null
                ? null
                : (Envelope) target.getFilter().accept(ExtractBoundsFilterVisitor.BOUNDS_VISITOR, null);
        PENDING.set(
                new Tile(settings(input), area != null && Double.isFinite(area.getArea()) ? new Envelope(area) : null));
    }

    /** Removes and returns the tile that was announced for these inputs; empty if this run is not for a renderer. */
    static Optional<Tile> take(Map<String, Object> input) {
        Tile tile = PENDING.get();
        PENDING.remove();
        return Optional.ofNullable(tile).filter(own -> own.inputs.equals(settings(input)));
    }

    boolean shows(SimpleFeature feature) {
        return area == null
                || (feature.getDefaultGeometry() instanceof Geometry geometry
                        && geometry.getEnvelopeInternal().intersects(area));
    }

    /**
     * Returns a collection with at least the tile's features, narrowed by the store's spatial index where that is safe.
     */
    SimpleFeatureCollection select(SimpleFeatureCollection features, Optional<FeatureOrigin> origin) {
        GeometryDescriptor shape = features.getSchema().getGeometryDescriptor();
        if (area == null || area.isNull() || shape == null) {
            return features;
        }
        return origin.filter(FeatureOrigin::canSelect)
                .map(known -> known.base()
                        .subCollection(CommonFactoryFinder.getFilterFactory()
                                .bbox(
                                        shape.getLocalName(),
                                        area.getMinX(),
                                        area.getMinY(),
                                        area.getMaxX(),
                                        area.getMaxY(),
                                        null)))
                .orElse(features);
    }
}
