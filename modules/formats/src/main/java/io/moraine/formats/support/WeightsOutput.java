package io.moraine.formats.support;

import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.util.List;

/** A place to write weights, which was checked before they were computed. */
public interface WeightsOutput {
    /** Refuses the ids of features whose weights the format cannot hold, before those are built. */
    void check(List<String> ids);
    /** Returns warnings. {@code layerName} is for the formats whose header has one. */
    List<String> write(SpatialWeights weights, String layerName) throws IOException;
}
