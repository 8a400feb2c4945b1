package io.moraine.formats.spi;

import io.moraine.layer.spi.Layer;
import io.moraine.spi.Workers;
import java.io.IOException;

/** A place to write a layer, which was checked before the layer was computed. */
@FunctionalInterface
public interface LayerOutput {
    Written write(Layer layer, Workers workers) throws IOException;
}
