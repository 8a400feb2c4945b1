package io.moraine.cartography;

import io.moraine.cartography.internal.map.Atlas;
import io.moraine.cartography.internal.map.Framing;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.time.PeriodGeometries;
import java.util.Optional;

/**
 * The atlas of each period of a layer. Where geometries differ between periods, all share the frame that holds them
 * all.
 */
final class PeriodAtlases {
    private final Optional<PeriodGeometries> geometries;
    private final Atlas all;

    PeriodAtlases(Layer layer, Framing framing) {
        geometries = PeriodGeometries.of(layer);
        all = new Atlas(geometries.map(PeriodGeometries::allVersions).orElse(layer), framing);
    }

    boolean differ() {
        return geometries.isPresent();
    }

    /** For the layout of a page. Its features are not those of the layer. */
    Atlas frame() {
        return all;
    }

    /** Row for row with the layer. Without a period, each feature is as it last was. */
    Atlas in(String period) {
        return geometries.map(own -> all.showing(own.versionRows(period))).orElse(all);
    }
}
