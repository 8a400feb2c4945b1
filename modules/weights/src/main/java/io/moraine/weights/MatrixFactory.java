package io.moraine.weights;

import io.moraine.InputException;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.internal.Neighbourhoods;
import io.moraine.weights.internal.algebra.Algebra;
import io.moraine.weights.internal.algebra.ComputedWeights;
import io.moraine.weights.internal.algebra.Decay;
import io.moraine.weights.internal.algebra.PairRules;
import io.moraine.weights.internal.graph.ProximityGraph;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.RawMatrix;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Checks the arguments of each kind of weights, and builds its matrix. */
final class MatrixFactory {
    private MatrixFactory() {}

    private static void requireNeighbours(Places places, int k, int spare) {
        if (k < 1 || k + spare >= places.size()) {
            throw new InputException("Among " + Formatting.count(places.size(), "feature") + ", there cannot be " + k
                    + " nearest neighbours" + (spare > 0 ? " and one beyond them." : "."));
        }
    }

    private static double positive(double length, String noun) {
        if (Places.length(length) == 0) {
            throw new InputException("The " + noun + " must be above 0.");
        }
        return length;
    }

    static RawMatrix nearest(Places places, int k) {
        requireNeighbours(places, k, 0);
        return Neighbourhoods.nearest(places.distances(), k, places.budget(), places.workers());
    }

    static RawMatrix band(Places places, double radius) {
        return Neighbourhoods.band(places.distances(), Places.length(radius), places.budget(), places.workers());
    }

    static RawMatrix power(Places places, double exponent) {
        if (!(exponent > 0 && exponent <= 12)) {
            throw new InputException("The exponent must be above 0 and at most 12.");
        }
        if (places.floor() == 0) {
            places.coincidentPair().ifPresent(pair -> {
                throw new InputException("Features " + pair[0] + " and " + pair[1]
                        + " are at distance 0, where power weights are infinite. Set Places.minDistance.");
            });
        }
        return ComputedWeights.of(places.distances(), new Decay.Power(exponent, places.floor()));
    }

    static RawMatrix exponential(Places places, double scale) {
        return ComputedWeights.of(places.distances(), new Decay.Exponential(positive(scale, "scale"), places.floor()));
    }

    static RawMatrix kernel(Places places, Kernel kernel, double bandwidth) {
        return smoothed(places, band(places, positive(bandwidth, "bandwidth")), kernel, i -> bandwidth);
    }

    static RawMatrix adaptiveKernel(Places places, Kernel kernel, int k) {
        requireNeighbours(places, k, 1);
        double[] bandwidths = new double[places.size()];
        RawMatrix links =
                Neighbourhoods.nearestWithTies(places.distances(), k, bandwidths, places.budget(), places.workers());
        return smoothed(places, links, kernel, i -> bandwidths[i]);
    }

    private static RawMatrix smoothed(Places places, RawMatrix links, Kernel kernel, IntToDoubleFunction bandwidth) {
        Distances distances = places.distances();
        return algebra(places).on(links, (i, j) -> kernel.at(distances.between(i, j) / bandwidth.applyAsDouble(i)));
    }

    static RawMatrix graph(Places places, ProximityGraph graph) {
        return graph.of(places.distances(), places.budget(), places.workers());
    }

    static RawMatrix economic(double[] values, double leastDifference) {
        double[] own = checked(values, Double.NEGATIVE_INFINITY, "finite");
        if (!(leastDifference >= 0 && leastDifference < Double.POSITIVE_INFINITY)) {
            throw new InputException("The least difference must be finite and not negative.");
        }
        Map<Double, Integer> seen = new HashMap<>();
        for (int i = 0; leastDifference == 0 && i < own.length; i++) {
            Integer earlier = seen.putIfAbsent(own[i] + 0.0, i);
            if (earlier != null) {
                throw new InputException(
                        "Features " + earlier + " and " + i + " both have the value " + Formatting.number(own[i], 12)
                                + ", where economic weights are infinite. Give a least difference.");
            }
        }
        return ComputedWeights.of(own.length, new PairRules.Closeness(own, leastDifference));
    }

    static RawMatrix mass(double[] masses) {
        return ComputedWeights.of(
                masses.length, new PairRules.Outer(Vectors.of(masses.length, i -> 1), masses(masses)));
    }

    static RawMatrix gravity(Places places, double[] masses, double exponent) {
        if (masses.length != places.size()) {
            throw new InputException("There are " + Formatting.count(masses.length, "value") + " for "
                    + Formatting.count(places.size(), "place") + ".");
        }
        double[] own = masses(masses);
        return algebra(places)
                .times(power(places, exponent), ComputedWeights.of(own.length, new PairRules.Outer(own, own)));
    }

    private static double[] masses(double[] masses) {
        return checked(masses, 0, "finite and not negative");
    }

    private static double[] checked(double[] values, double least, String rule) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i]) || values[i] < least) {
                throw new InputException("Value " + i + " is " + values[i] + ". It must be " + rule + ".");
            }
        }
        return values.clone();
    }

    private static Algebra algebra(Places places) {
        return new Algebra(places.budget(), places.workers());
    }
}
