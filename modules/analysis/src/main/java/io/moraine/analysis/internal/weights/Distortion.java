package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.LonLatConverter;
import io.moraine.weights.support.Centroids;

/** Finds projections in which lengths are far from true where the layer lies. */
final class Distortion {
    private static final double TOLERATED = 0.1;
    private static final int SAMPLES = 200;
    private static final double[][] DIRECTIONS = {
        {1, 0}, {0, 1}, {Math.sqrt(0.5), Math.sqrt(0.5)}, {Math.sqrt(0.5), -Math.sqrt(0.5)}
    };

    private Distortion() {}

    static void check(SampleBuilder sample, LonLatConverter lonLatConverter) {
        Crs crs = sample.layer().crs();
        int[] rows = Sample.thinned(sample.rows(), SAMPLES);
        Centroids centres = Centroids.of(
                sample.layer().shapes().subset(rows), false, sample.context().workers());
        double step = 100 / crs.metresPerUnit();
        double worst = 0;
        int where = 0;
        for (int k = 0; k < rows.length; k++) {
            for (double[] direction : DIRECTIONS) {
                double metres = lonLatConverter.metres(
                        centres.x()[k], centres.y()[k], step * direction[0], step * direction[1]);
                double error = Math.abs(100 / metres - 1);
                if (error > worst) {
                    worst = error;
                    where = rows[k];
                }
            }
        }
        if (worst > TOLERATED) {
            sample.warn(
                    "Distances were measured in the plane of {0}, which distorts them by {1}% at {2}. For true distances, give {--measure sphere}.",
                    crs.name(), Math.round(100 * worst), sample.name(where));
        }
    }
}
