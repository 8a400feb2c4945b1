package io.moraine.weights.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectedComponentsTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 300, 1000, 3000, 9000})
    void groupsOfOneWayLinksAreThoseOfPassingOnTheLeastLabel(int links) {
        int n = 2000;
        int[] cells = new Random(links)
                .ints(0, n * n)
                .filter(cell -> cell / n != cell % n)
                .distinct()
                .limit(links)
                .toArray();
        int[] from = Arrays.stream(cells).map(cell -> cell / n).toArray();
        int[] to = Arrays.stream(cells).map(cell -> cell % n).toArray();
        int[] least = IntStream.range(0, n).toArray();
        for (int round = 0; round < n; round++) {
            for (int k = 0; k < links; k++) {
                int lesser = Math.min(least[from[k]], least[to[k]]);
                least[from[k]] = lesser;
                least[to[k]] = lesser;
            }
        }
        List<Integer> firsts = Arrays.stream(least).distinct().boxed().toList();
        assertThat(SparseWeightsBuilder.directed(n, from, to, null).components())
                .isEqualTo(Arrays.stream(least).map(firsts::indexOf).toArray());
    }
}
