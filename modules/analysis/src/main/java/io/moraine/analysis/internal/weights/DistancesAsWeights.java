package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.support.Vectors;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.ArrayList;
import java.util.List;

/** Finds a weights file whose values are really distances, as in the GWT files that GeoDa writes. */
final class DistancesAsWeights {
    private static final int SAMPLES = 2000;
    private static final int FEWEST = 8;
    private static final double LEAST_CORRELATION = 0.8;

    private DistancesAsWeights() {}

    static void check(SampleBuilder sample, SpatialWeights weights, String path) {
        Places places = weights.places().orElseThrow();
        if (WeightsInternals.matrix(weights).raw().hasEqualRows()
                || !WeightsInternals.locations(places).isMeasurable()) {
            return;
        }
        List<double[]> links = new ArrayList<>();
        for (int i = 0; i < weights.size() && links.size() < 50 * SAMPLES; i += 1 + weights.size() / SAMPLES) {
            for (int j : weights.neighbours(i)) {
                links.add(new double[] {weights.rawWeight(i, j), places.distance(i, j)});
            }
        }
        double[] values = Vectors.centred(Vectors.of(links.size(), k -> links.get(k)[0]));
        double[] distances = Vectors.centred(Vectors.of(links.size(), k -> links.get(k)[1]));
        if (links.size() >= FEWEST
                && Vectors.dot(values, distances)
                        > LEAST_CORRELATION
                                * Math.sqrt(Vectors.dot(values, values) * Vectors.dot(distances, distances))) {
            sample.warn(
                    "The values in {0} grow with distance, so far neighbours count for more than near ones. They are probably distances: give {--binary} to use only the links, or pass the file as {--distances}.",
                    path);
        }
    }
}
