package io.moraine.cartography;

import io.moraine.cartography.internal.map.MapExtent;
import io.moraine.cartography.internal.map.MapLayout;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.time.PeriodGeometries;
import java.util.Optional;

/**
 * The atlas of each period of a layer. Where geometries differ between periods, all share the frame that holds them
 * all.
 */
final class PeriodLayouts {
    private final Optional<PeriodGeometries> geometries;
    private final MapLayout all;

    PeriodLayouts(Layer layer, MapExtent mapExtent) {
        geometries = PeriodGeometries.of(layer);
        all = new MapLayout(geometries.map(PeriodGeometries::allVersions).orElse(layer), mapExtent);
    }

    boolean differ() {
        return geometries.isPresent();
    }

    /** For the layout of a page. Its features are not those of the layer. */
    MapLayout frame() {
        return all;
    }

    /** Row for row with the layer. Without a period, each feature is as it last was. */
    MapLayout in(String period) {
        return geometries.map(own -> all.showing(own.versionRows(period))).orElse(all);
    }
}
