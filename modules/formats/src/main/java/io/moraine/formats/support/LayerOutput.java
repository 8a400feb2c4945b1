package io.moraine.formats.support;

import io.moraine.layer.support.Layer;
import io.moraine.support.Workers;
import java.io.IOException;

/** A place to write a layer, which was checked before the layer was computed. */
@FunctionalInterface
public interface LayerOutput {
    /**
     * Refuses features that the format is known not to hold. It is called before the analysis, so that the refusal does
     * not come after it.
     */
    default void check(Layer layer) throws IOException {}

    WriteReport write(Layer layer, Workers workers) throws IOException;
}
