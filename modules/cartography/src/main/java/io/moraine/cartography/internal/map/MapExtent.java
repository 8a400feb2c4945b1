package io.moraine.cartography.internal.map;

import io.moraine.layer.support.Layer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * What part of the world a map shows, and how.
 *
 * @param extent in the layer's coordinates, with easting as x; null for the whole layer
 * @param projection a name of {@link MapProjection}, or a CRS
 */
public record MapExtent(@Nullable Envelope extent, boolean insets, String projection, List<Layer> backgrounds) {
    public static final MapExtent AUTOMATIC = new MapExtent(null, true, MapProjection.AUTO, List.of());
}
