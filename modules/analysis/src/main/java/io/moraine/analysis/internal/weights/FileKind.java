package io.moraine.analysis.internal.weights;

import io.moraine.InputException;
import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Optional;

/** Weights as a file gives them. The front end reads it. */
final class FileKind {
    static final WeightsKind KIND =
            new WeightsKind("file", "file:PATH", FileKind::parse, Trait.SPARSE, Trait.VALUED, Trait.ONE_WAY);

    private FileKind() {}

    private static WeightsKind.Builder parse(Optional<String> argument) {
        String path = argument.orElseThrow(() -> new IllegalArgumentException("name the file, as in file:weights.gal"));
        return geometry -> {
            Layer table = geometry.request().files().get(path);
            if (table == null) {
                throw new InputException(
                        "Weights cannot name a file here. Use queen, rook, power, exponential, band or knn, or pass a table (in Java, that of WeightsFiles.read).");
            }
            SpatialWeights weights =
                    PairMatcher.weights(geometry.sample(), table).at(geometry.geometries());
            DistancesAsWeights.check(geometry.sample(), weights, path);
            String template = geometry.request().get(WeightsOptions.BINARY) ? "links from {0}" : "weights from {0}";
            return WeightsInternals.describedAs(weights, Message.of(template, path));
        };
    }
}
