package io.moraine.cli.internal;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.analysis.spi.CommonOptions;
import io.moraine.formats.JoinOptions;
import io.moraine.formats.Layers;
import io.moraine.formats.ReadOptions;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.Matching;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Reads the layer and the tables that a command names. */
final class Inputs {
    private Inputs() {}

    /** With the table of --join added. */
    static Layer layer(Arguments arguments, Progress progress) {
        Layer layer = Layer.of(Layers.read(arguments.layer(), arguments.layerOptions(progress)));
        if (!arguments.has("join")) {
            return layer;
        }
        String id = arguments
                .text("id")
                .orElseThrow(() -> new InputException("--join needs --id: the field of " + layer.name()
                        + " that identifies a feature in the table."));
        JoinOptions options = JoinOptions.defaults();
        options =
                arguments.find(CommonOptions.MATCH).equals(Optional.of(Matching.NEAREST)) ? options.nearest() : options;
        options = arguments.has("dissolve") || (arguments.has("time") && !arguments.has("table"))
                ? options.sharedKeys()
                : options;
        return Layer.of(Layers.join(
                layer, id, table(arguments, "join"), arguments.text("join-id").orElse(id), options));
    }

    static SimpleFeatureCollection table(Arguments arguments, String option) {
        ReadOptions options = arguments.withLayout(arguments.sideOptions()).withoutCoordinates();
        return Layers.read(
                arguments.path(option).orElseThrow(),
                arguments.text("sheet").map(options::layer).orElse(options));
    }
}
