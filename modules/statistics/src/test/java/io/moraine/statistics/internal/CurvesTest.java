package io.moraine.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurvesTest {
    private static double[] printed(String column) throws IOException {
        List<String> lines = Files.readAllLines(
                Path.of(System.getProperty("moraine.root"), "test-data/papers/chen-correlogram.csv"));
        int index = List.of(lines.get(0).split(",")).indexOf(column);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cum", "density"})
    void thePartialFunctionsOf2010FollowFromThePrintedAutocorrelations(String kind) throws IOException {
        assertThat(Curves.partial(printed("acf_" + kind + "_2010")))
                .containsExactly(printed("pacf_" + kind + "_2010"), within(1e-4));
    }
}
