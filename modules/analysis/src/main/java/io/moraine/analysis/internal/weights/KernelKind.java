package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.analysis.support.Option;
import io.moraine.layer.support.Length;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.Kernel;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A kernel of distance, within a fixed bandwidth or one that adapts to each feature. */
final class KernelKind {
    private static final String RULE =
            "give a shape and a bandwidth, as in kernel:triangular:500km, or a number of neighbours, as in kernel:gaussian:k8";

    static final WeightsKind KIND = new WeightsKind(
            "kernel",
            "kernel:SHAPE:500km|k8",
            KernelKind::parse,
            Trait.DISTANCES,
            Trait.SPARSE,
            Trait.VALUED,
            Trait.ONE_WAY);

    private KernelKind() {}

    private static WeightsKind.Builder parse(Optional<String> argument) {
        String[] parts = WeightsKind.require(argument, RULE).split(":", -1);
        if (parts.length != 2) {
            throw new IllegalArgumentException(RULE);
        }
        List<String> shapes = Stream.of(Kernel.values()).map(Formatting::option).toList();
        Kernel kernel = Kernel.values()[Option.choose(parts[0], shapes)];
        if (parts[1].strip().matches("[kK].*")) {
            int k = (int) Option.parseWhole(parts[1].strip().substring(1), 1, 100_000);
            return geometry -> {
                geometry.context().expectWork((double) geometry.sample().rows().length * k * k);
                return geometry.describe(SpatialWeights.adaptiveKernel(geometry.distances(), kernel, k));
            };
        }
        Length length = WeightsKind.positiveLength(parts[1]);
        return geometry -> {
            double bandwidth = geometry.distanceUnit().measure(length);
            SpatialWeights weights = SpatialWeights.kernel(geometry.distances(), kernel, bandwidth);
            String width = geometry.distanceUnit().format(bandwidth);
            Message rule = Message.of("{0} kernel of {1}", Message.of(Formatting.option(kernel)), width);
            return geometry.describe(WeightsInternals.describedAs(weights, rule));
        };
    }
}
