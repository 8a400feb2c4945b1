package io.moraine.cli.internal;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Option;
import io.moraine.formats.JoinOptions;
import io.moraine.formats.Layers;
import io.moraine.formats.ReadOptions;
import io.moraine.formats.support.catalog.Formats;
import io.moraine.layer.support.KeyMatching;
import io.moraine.layer.support.Layer;
import java.util.List;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Reads the layer and the tables that a command names. */
final class InputReader {
    private InputReader() {}

    /** With the table of --join added. */
    static Layer layer(Arguments arguments, Progress progress) {
        Layer layer = Layer.of(Layers.read(arguments.layer(), arguments.layerOptions(progress)));
        return arguments.has(CommandLineOptions.JOIN) ? joined(layer, arguments) : layer;
    }

    /**
     * A table gets the points of --coordinates as its geometry. On other layers, they are an option of the analysis.
     */
    static Layer placed(Layer layer, Arguments arguments) {
        List<String> columns = arguments.coordinates();
        return layer.geometries() == null && columns.size() == 2 ? Formats.withPoints(layer, columns) : layer;
    }

    private static Layer joined(Layer layer, Arguments arguments) {
        String id = arguments
                .text(CommonOptions.ID)
                .orElseThrow(() -> new InputException("--join needs --id: the field of " + layer.name()
                        + " that identifies a feature in the table."));
        JoinOptions options = JoinOptions.defaults();
        options = arguments.find(CommonOptions.MATCH).equals(Optional.of(KeyMatching.NEAREST))
                ? options.nearest()
                : options;
        options = arguments.has(CommonOptions.DISSOLVE)
                        || (arguments.has(CommonOptions.TIME) && !arguments.has(CommonOptions.TABLE))
                ? options.sharedKeys()
                : options;
        Layer table = Layer.of(table(arguments, CommandLineOptions.JOIN));
        // Beside a long table, the filter is about that.
        options = arguments
                .text(CommonOptions.TABLE_WHERE)
                .filter(filter -> !arguments.has(CommonOptions.TABLE))
                .map(options::where)
                .orElse(options);
        return Layer.of(Layers.join(
                layer, id, table, arguments.text(CommandLineOptions.JOIN_ID).orElse(id), options));
    }

    static SimpleFeatureCollection table(Arguments arguments, Option<?> option) {
        ReadOptions options = arguments.withLayout(arguments.sideOptions()).withoutCoordinates();
        return Layers.read(
                arguments.path(option).orElseThrow(),
                arguments.text(CommandLineOptions.SHEET).map(options::layer).orElse(options));
    }
}
