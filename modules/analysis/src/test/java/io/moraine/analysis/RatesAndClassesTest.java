package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.JoinSummary;
import io.moraine.support.Vectors;
import io.moraine.weights.Normalization;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What rates, join counts and the choice of a model say, and what they refuse. */
class RatesAndClassesTest extends MethodTest {
    private static final String GRID = " @g.csv --weights band:1.5 ";

    private void grid(String header, IntFunction<String> cells) throws IOException {
        write(
                "g.csv",
                "id,x,y," + header + "\n"
                        + IntStream.range(0, 100)
                                .mapToObj(i -> "k" + i + "," + i % 10 + "," + i / 10 + "," + cells.apply(i))
                                .collect(Collectors.joining("\n")));
    }

    @Test
    void aZeroPopulationIsMissingAndSaysSo() throws IOException {
        grid("D,P,F,M", i -> i % 7 + "," + (i == 4 ? 0 : 100 + i) + "," + (i % 3 + 0.5) + "," + (i - 1));
        assertThat(warnings("moran" + GRID + "--field D --per P")).contains("P is 0 for 1 feature (k4)", "MISSING");
        List<JsonNode> rows = features("moran" + GRID + "--field D --per P");
        assertThat(rows.get(4).get("CLUSTER").asText()).isEqualTo("MISSING");
        assertThat(rows.get(5).get("RATE").asDouble()).isEqualTo(5.0 / 105);
        assertThat(warnings("moran" + GRID + "--field F --per P")).contains("has fractions", "--rate raw");
        assertThat(warnings("moran" + GRID + "--field F --per P --rate raw --transform log"))
                .doesNotContain("fractions");
        assertThat(said("getis" + GRID + "--field D --per P"))
                .contains("needs a raw rate")
                .doesNotContain("negative");
        assertRefused("moran" + GRID + "--field M --per P", "M is negative for k0", "--rate raw");
        assertRefused("moran" + GRID + "--field D --per M", "A population cannot be negative");
        assertRefused("moran" + GRID + "--field F --per P --transform log", "--rate raw");
    }

    @Test
    void eachPeriodIsDividedByItsOwnPopulation() throws IOException {
        grid(
                "D2001,D2002,D2003,P2001,P2002,P2003,R",
                i -> i % 7 + "," + i / 9 + "," + i % 5 + "," + (90 + i) + "," + (300 - i) + ",50,"
                        + (i / 9) / (300.0 - i));
        assertThat(json("moran" + GRID + "--field D --per P").at("/tables/indices/1/INDEX"))
                .isEqualTo(json("moran" + GRID + "--field D2002 --per P2002").get("moranI"));
        assertThat(json("moran" + GRID + "--field D --per P --rate raw --period 2002")
                        .get("moranI"))
                .isEqualTo(json("moran" + GRID + "--field R").get("moranI"));
        List<JsonNode> rows = features("geary" + GRID + "--field D --per P");
        assertThat(numbers(rows, "RATE_2002")).containsExactly(numbers(rows, "R"));
        for (String call : List.of(
                "transitions%s",
                "emerging%s",
                "losh%s--period 2002 ",
                "compare%s--weights knn:3 --period 2002 ",
                "correlogram @g.csv --period 2002 ")) {
            assertThat(said(call.formatted(GRID) + "--field D --per P"))
                    .as(call)
                    .contains("empirical Bayes");
        }
        assertThat(json("lee" + GRID + "--x D2002 --y P2001 --per P2002 --per none --rate raw")
                        .get("leeL"))
                .isEqualTo(json("lee" + GRID + "--x R --y P2001").get("leeL"));
        assertThat(json("moran" + GRID + "--field D2002 --minus D2001 --per P2002 --per P2001")
                        .get("moranI"))
                .isEqualTo(json("moran" + GRID + "--field D --minus 2001 --period 2002 --per P")
                        .get("moranI"));
        assertRefused("moran" + GRID + "--field D2002 --per P", "P has the periods", "to divide D2002 by");
    }

    @Test
    void theJoinsOfColumbusAreThoseOfSpdep() throws IOException {
        Layer columbus = Layer.of(Samples.read(data("spdep/columbus.shp")));
        double[] crime = Fields.numbers(columbus, "CRIME");
        Layer layer = columbus.with(List.of(
                new Column.Computed("K", String.class, i -> crime[i] > Vectors.median(crime) ? "high" : "low")));
        Result<JoinSummary> result =
                Moraine.joins(layer, "K", Options.defaults().set("class", "high"));
        assertThat(numbers(rows(result.tables().get("joins")), "COUNT")).containsExactly(54, 35, 29);
        assertThat(result.summary().variance()).isCloseTo(18.21935896, within(1e-8));
        assertThat(result.finding())
                .startsWith("Features with K = high are clustered")
                .contains("54 like joins against 27.7 expected");
        assertThat(rows(result.features()))
                .allMatch(row -> row.get("CLUSTER").asText().equals("high-high")
                        == (row.get("JOINS_P").asDouble(1) <= 0.05));
    }

    @Test
    void coLocationIsTheClassInWhichAllAreOne() throws IOException {
        grid(
                "A,B,BOTH,T",
                i -> (i < 50 ? 1 : 0) + "," + (i % 10 < 4 ? 1 : 0) + "," + (i < 50 && i % 10 < 4 ? "NS" : "NA") + ","
                        + i);
        List<JsonNode> both = features("joins" + GRID + "--field A --field B");
        assertThat(both.get(11).get("JOINS").asInt()).isEqualTo(8);
        assertThat(both.get(11).get("JOINS_P"))
                .isEqualTo(features("joins" + GRID + "--field BOTH").get(11).get("JOINS_P"));
        assertThat(both.get(99).get("JOINS_P").isNull()).isTrue();
        assertThat(both.get(99).get("CLUSTER").asText()).isEqualTo("OTHER");
        assertThat(said("joins" + GRID + "--field BOTH"))
                .contains("'NA' counts as a class", "of 'NS'", "could not be marked");
        assertThat(said("joins @g.csv --field A")).contains("There is no local test");
        assertThat(said("moran" + GRID + "--field A")).contains("joins");
        assertRefused("moran" + GRID + "--field BOTH", "use joins");
        assertRefused("joins" + GRID + "--field T", "too many to be classes");
        assertRefused("joins" + GRID + "--field A --field T", "only 0 and 1");
        assertRefused("joins" + GRID + "--field A --class 2", "Its classes are 0, 1");
        assertRefused("joins" + GRID + "--field BOTH --missing NA", "only the class 'NS'");
    }

    @Test
    void classesComeFromALongTableToo() throws IOException {
        grid("K", i -> i < 30 ? "wet" : "dry");
        write(
                "t.csv",
                "id,t,C\n"
                        + IntStream.range(0, 200)
                                .mapToObj(r -> "k" + r % 100 + "," + (2001 + r / 100) + ","
                                        + (r % 2 == 0 && r < 100 || r >= 100 && r < 130 ? "wet" : "dry"))
                                .collect(Collectors.joining("\n")));
        assertThat(json("joins" + GRID + "--table @t.csv --id id --time t --field C --period 2002")
                        .get("tables"))
                .isEqualTo(json("joins" + GRID + "--field K").get("tables"));
    }

    /** The field is made by the model that the finding must name. */
    @ParameterizedTest
    @CsvSource({
        "0.7,0,indicate a spatial lag model",
        "0,0.7,indicate a spatial error model",
        "0,0,neither a lag nor an error model"
    })
    void theFindingNamesTheModel(double lag, double error, String words) throws IOException {
        var random = new Random(5);
        SpatialWeights w = SpatialWeights.band(
                        Places.of(Vectors.of(100, i -> i % 10), Vectors.of(100, i -> i / 10)), 1.5)
                .normalized(Normalization.ROW);
        BiFunction<double[], Double, double[]> filter = (shocks, rho) -> Stream.iterate(shocks, v -> {
                    double[] next = shocks.clone();
                    Vectors.addScaled(next, rho, w.lag(v));
                    return next;
                })
                .skip(60)
                .findFirst()
                .orElseThrow();
        double[] x = Vectors.of(100, i -> random.nextGaussian());
        double[] mean = filter.apply(Vectors.of(100, i -> random.nextGaussian()), error);
        Vectors.addScaled(mean, 2, x);
        double[] y = filter.apply(mean, lag);
        grid("U,V", i -> x[i] + "," + y[i]);
        assertThat(run("residuals" + GRID + "--normalize row --y V --x U").finding())
                .startsWith("The residuals")
                .contains(words);
        assertThat(run("residuals" + GRID + "--y V --x U").finding()).contains(words);
    }

    @Test
    void jointGearyAndLoshLabelWhatWasPlanted() throws IOException {
        var random = new Random(1);
        grid(
                "A,B,S",
                i -> (i < 30 ? 3 + random.nextGaussian() / 9 : random.nextGaussian()) + ","
                        + (i < 30 ? 0 : random.nextGaussian()) + ","
                        + random.nextGaussian() * (i % 10 > 6 && i > 66 ? 9 : 1));
        assertThat(features("geary" + GRID + "--joint --field A --field B")
                        .get(15)
                        .get("CLUSTER")
                        .asText())
                .isEqualTo("ALIKE");
        List<String> labels = texts(features("losh" + GRID + "--field S"), "CLUSTER");
        assertThat(labels.get(88)).isEqualTo("VARIED");
        assertThat(labels.subList(0, 50)).containsOnly("NS");
        assertRefused("geary" + GRID + "--joint --field A", "two or more");
    }
}
