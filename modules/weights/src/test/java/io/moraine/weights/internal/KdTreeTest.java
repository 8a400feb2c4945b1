package io.moraine.weights.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.support.IntList;
import io.moraine.support.Workers;
import io.moraine.weights.support.NeighbourSearch;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KdTreeTest {
    @Test
    void aTreeBuiltOnSeveralThreadsFindsWhatSortingAllPointsDoes() {
        int n = 50_000;
        var random = new Random(1);
        double[] x = random.doubles(n).toArray();
        double[] y = random.doubles(n).toArray();
        NeighbourSearch search =
                PointDistances.planar(x, y).search(Workers.all().withThreads(3));
        random.ints(20, 0, n).forEach(i -> {
            var found = new IntList();
            search.nearest(i, 5, found);
            assertThat(found.toArray())
                    .isEqualTo(IntStream.range(0, n)
                            .filter(j -> j != i)
                            .boxed()
                            .sorted(Comparator.comparingDouble(
                                    j -> Math.pow(x[j] - x[i], 2) + Math.pow(y[j] - y[i], 2)))
                            .limit(5)
                            .mapToInt(j -> j)
                            .toArray());
        });
    }
}
