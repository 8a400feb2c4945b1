package io.moraine.cartography;

import io.moraine.cartography.internal.map.MapExtent;
import io.moraine.cartography.internal.map.MapLayout;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.time.PeriodGeometries;
import java.util.Optional;

/**
 * The map layout of each period of a layer. Where geometries differ between periods, every period uses one extent that
 * holds them all, so that the maps can be compared.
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

    /**
     * Returns the layout that sizes the page. It holds every version of each geometry, so its rows may not be the
     * layer's.
     */
    MapLayout frame() {
        return all;
    }

    /** Returns a period's layout, whose rows are the layer's. For an empty name, each feature has its last geometry. */
    MapLayout in(String period) {
        return geometries.map(own -> all.showing(own.versionRows(period))).orElse(all);
    }
}
