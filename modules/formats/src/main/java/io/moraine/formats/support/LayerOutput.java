package io.moraine.formats.support;

import io.moraine.layer.support.Layer;
import io.moraine.support.Workers;
import java.io.IOException;

/** An output for a layer. Its path is checked when it is opened, before the layer is computed. */
@FunctionalInterface
public interface LayerOutput {
    /**
     * Refuses features that the format cannot hold. It is called before the analysis, so that a long run does not end
     * in a refusal.
     */
    default void check(Layer layer) throws IOException {}

    WriteReport write(Layer layer, Workers workers) throws IOException;
}
