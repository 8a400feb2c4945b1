package io.moraine.formats.support;

import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.util.List;

/** An output for weights. Its path is checked when it is opened, before the weights are computed. */
public interface WeightsOutput {
    /** Refuses the ids of features whose weights the format cannot hold, before those are built. */
    void check(List<String> ids);
    /** Writes the weights and returns warnings. {@code layerName} is for the formats whose header names a layer. */
    List<String> write(SpatialWeights weights, String layerName) throws IOException;
}
