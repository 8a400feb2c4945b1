package io.moraine.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.support.Vectors;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TablePermutationTest {
    @Test
    void takingTheDrawsInRoundsChangesNothing() {
        var random = new Random(1);
        NormalizedMatrix w = WeightsInternals.matrix(SpatialWeights.band(
                Places.of(random.doubles(144).toArray(), random.doubles(144).toArray()), 0.15));
        CentredValues x = CentredValues.of(random.doubles(144).toArray());
        var sum = NeighbourSum.linear(x, w.rawTimes(x.values())[0], w);
        var once = new TailCounts(sum, new double[144], i -> 1, false);
        var rounds = new TailCounts(sum, new double[144], i -> 1, false);
        TablePermutation.count(sum, once, new PermutationSettings(999, 5));
        TablePermutation.count(sum, rounds, new PermutationSettings(999, 5), 200);
        assertThat(Vectors.of(144, rounds::above)).isEqualTo(Vectors.of(144, once::above));
        assertThat(Vectors.of(144, rounds::below)).isEqualTo(Vectors.of(144, once::below));
    }
}
