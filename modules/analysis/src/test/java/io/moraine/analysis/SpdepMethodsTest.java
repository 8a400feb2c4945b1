package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.JoinSummary;
import io.moraine.statistics.LagrangeTests;
import io.moraine.statistics.LeeSummary;
import io.moraine.statistics.MoranSummary;
import io.moraine.support.Vectors;
import io.moraine.weights.Normalization;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Against spdep 1.2-7, whose values {@code test-data/spdep/methods.R} wrote. */
class SpdepMethodsTest extends MethodTest {
    private String name;
    private String setting;

    static Stream<Arguments> settings() {
        return Stream.of("columbus CRIME INC HOVAL", "sids SID79 BIR79 NWBIR79")
                .flatMap(layer -> Stream.of("queen", "islands", "oneway")
                        .flatMap(graph -> Stream.of(Normalization.values())
                                .map(style -> Arguments.of(layer.split(" "), graph, style))));
    }

    private double[] expected(String key) throws IOException {
        return Files.readAllLines(data("spdep/" + name + "-methods.csv")).stream()
                .filter(line -> line.startsWith(setting + "," + key + ","))
                .flatMap(line -> Stream.of(line.split(",")[2].split(" ")))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static void assertClose(String what, double[] actual, double[] expected) {
        assertThat(actual).as(what).isNotEmpty().hasSameSizeAs(expected);
        for (int k = 0; k < actual.length; k++) {
            assertThat(actual[k]).as(what + " " + k).isCloseTo(expected[k], within(1e-9 * Math.abs(expected[k])));
        }
    }

    private void assertAgrees(String key, double... actual) throws IOException {
        assertClose(key, actual, expected(key));
    }

    private void assertAttribute(String key, Result<?> result) throws IOException {
        assertAgrees(
                key,
                rows(result.features()).stream()
                        .filter(row -> !row.get(key).isNull())
                        .mapToDouble(row -> row.get(key).asDouble())
                        .toArray());
    }

    /** As the script makes them, which counts from 1. */
    private static SpatialWeights weights(SpatialWeights queen, String graph) {
        int[][] links = IntStream.range(0, queen.size())
                .mapToObj(i -> Arrays.stream(queen.neighbours(i))
                        .filter(j -> switch (graph) {
                            case "islands" -> i != 2 && i != 19 && j != 2 && j != 19;
                            case "oneway" -> j == queen.neighbours(i)[0] || (i + 2 * j + 3) % 5 > 0;
                            default -> true;
                        })
                        .toArray())
                .toArray(int[][]::new);
        return SpatialWeights.ofNeighbours(
                links,
                IntStream.range(0, links.length)
                        .mapToObj(i -> Arrays.stream(links[i])
                                .mapToDouble(j -> graph.equals("oneway") ? 1 + (3 * i + j + 4) % 4 : 1)
                                .toArray())
                        .toArray(double[][]::new));
    }

    @ParameterizedTest
    @MethodSource("settings")
    void everyMethodAgrees(String[] words, String graph, Normalization style) throws IOException {
        name = words[0];
        setting = graph + (style == Normalization.ROW ? "W" : "U");
        Layer source = Layer.of(Samples.read(data("spdep/" + name + ".shp")));
        double[] y = Fields.numbers(source, words[1]);
        int n = y.length;
        List<Integer> order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> y[i]))
                .toList();
        Layer layer = source.with(List.of(
                Column.of("EVENTS", Vectors.of(n, i -> Math.rint(y[i]))),
                Column.of("THIRD", Vectors.of(n, i -> Math.floorDiv(order.indexOf(i), (n + 2) / 3)))));
        SpatialWeights w = weights(
                        Moraine.weights(layer, Options.defaults())
                                .spatialWeights()
                                .orElseThrow(),
                        graph)
                .normalized(style);
        Options options = Options.defaults().weights(w).permutations(0);

        LagrangeTests lm = Moraine.residuals(layer, words[1], List.of(words[2], words[3]), options)
                .summary()
                .lm();
        assertAgrees(
                "lm",
                Stream.of(lm.error(), lm.lag(), lm.robustError(), lm.robustLag(), lm.sarma())
                        .flatMapToDouble(test -> DoubleStream.of(test.statistic(), test.p()))
                        .toArray());
        Result<LeeSummary> lee = Moraine.lee(layer, words[1], words[2], options);
        LeeSummary l = lee.summary();
        assertAgrees("lee", l.leeL(), l.expected(), l.variance(), l.z(), l.p());
        assertAgrees("exact", l.varianceExact());
        assertAttribute("LEE", lee);
        assertAttribute("GEARY", Moraine.jointGeary(layer, List.of(words).subList(1, 4), options));
        assertAttribute("LOSH", Moraine.losh(layer, words[1], options));
        assertAttribute("LOSH_P", Moraine.losh(layer, words[1], options));
        Result<JoinSummary> joins = Moraine.joins(layer, "THIRD", options);
        for (String column : List.of("COUNT", "EXPECTED", "VARIANCE", "Z")) {
            assertClose(column, numbers(rows(joins.tables().get("joins")), column), Arrays.copyOf(expected(column), 6));
        }
        // spdep's last row is of all unlike joins, which are the rest.
        assertClose("like", new double[] {joins.summary().z()}, new double[] {-expected("Z")[6]});
        Result<MoranSummary> rate = Moraine.moran(layer, "EVENTS", options.per(words[2]));
        assertAgrees("rate", rate.summary().moranI());
        setting = "rate";
        assertAttribute("RATE_EB", rate);
    }
}
