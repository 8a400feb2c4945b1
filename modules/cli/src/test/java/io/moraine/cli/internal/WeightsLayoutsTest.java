package io.moraine.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.moraine.formats.Layers;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weights as Stata, R and MATLAB write them. The indices are numpy's. */
class WeightsLayoutsTest extends CommandTest {
    private static final String GRID = "moran data/weights/grid.geojson --field V ";
    private static final String ELEVEN = "moran data/weights/eleven.csv --field V --id CODE ";
    private static final String PANEL_ORDER = " --id id --time year --field v --normalize row ";

    private static String from(String name) {
        return "--weights \"file:" + data("weights/" + name) + "\"";
    }

    private double index(String command) throws IOException {
        return json(command).get("moranI").asDouble();
    }

    @ParameterizedTest
    @CsvSource({
        "spmatrix.txt,--id CODE,0.127256",
        "nb2mat.csv,--id CODE,0.496194",
        "xnames.csv,--id CODE,0.496194",
        "nlist.txt,--id NO,0.412221",
        "pairs.csv,--id CODE,0.412221",
        "sparse.txt,--id NO,0.496194",
        "io98.csv,--id CODE --normalize row,-0.192779"
    })
    void eachLayoutGivesItsIndex(String name, String options, double expected) throws IOException {
        assertThat(index(GRID + options + " " + from(name))).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"12|$1 $2", "id;neighbours|$1;\"$2\""},
            quoteCharacter = '`')
    void aListOfNeighboursMayStartWithACountOrAHeader(String head, String line) throws IOException {
        write("w.txt", head + "\n" + Files.readString(data("weights/nlist.txt")).replaceAll("(?m)^(\\d+) (.*)$", line));
        assertThat(index(GRID + "--id NO --weights file:@w.txt")).isCloseTo(0.412221, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {",from,to|%1$d,%2$s", "OBJECTID,i,j|%1$d,%2$s", "from,to,distance,weight|%2$s,%1$d,1"})
    void neitherRowNumbersNorDistancesBecomeWeights(String head, String line) throws IOException {
        List<String> pairs = Files.readAllLines(data("weights/pairs.csv"));
        write(
                "w.csv",
                IntStream.range(1, pairs.size())
                        .mapToObj(k -> line.formatted(k, pairs.get(k)))
                        .collect(Collectors.joining("\n", head + "\n", "")));
        assertThat(index(GRID + "--id CODE --weights file:@w.csv")).isCloseTo(0.412221, within(1e-6));
    }

    @Test
    void neighboursMayBePaddedWithZerosAndAMatrixMayLackRowNames() throws IOException {
        write(
                "w.txt",
                Files.readAllLines(data("weights/nlist.txt")).stream()
                        .map(line -> line + " 0".repeat(9 - line.split(" ").length))
                        .collect(Collectors.joining("\n")));
        assertThat(index(GRID + "--id NO --weights file:@w.txt")).isCloseTo(0.412221, within(1e-6));
        List<String> rows = Files.readAllLines(data("weights/nb2mat.csv")).subList(1, 13);
        write(
                "w.csv",
                rows.stream()
                                .map(row -> row.split(",")[0].replace("\"", ""))
                                .map(id -> "id" + id)
                                .collect(Collectors.joining(",", "", "\n"))
                        + rows.stream().map(row -> row.split(",", 2)[1]).collect(Collectors.joining("\n")));
        write(
                "g.geojson",
                Files.readString(data("weights/grid.geojson")).replaceAll("(\"CODE\": ?)\"?(\\d+)\"?", "$1\"id$2\""));
        assertThat(index("moran @g.geojson --field V --id CODE --weights file:@w.csv"))
                .isCloseTo(0.496194, within(1e-6));
    }

    @Test
    void aCountOfNeighboursIsNotTakenForOne() throws IOException {
        write(
                "w.txt",
                Files.readAllLines(data("weights/nlist.txt")).stream()
                        .map(line -> line.replaceFirst(" ", " " + (line.split(" ").length - 1) + " "))
                        .collect(Collectors.joining("\n")));
        assertThat(index(GRID + "--id NO --weights file:@w.txt")).isCloseTo(0.412221, within(1e-6));
    }

    @Test
    @Tag("peers")
    void whatRWritesIsRead() throws Exception {
        peer(
                "Rscript",
                "-e",
                "library(spdep); p <- sf::st_read('" + data("china/provinces.shp")
                        + "'); nb <- knn2nb(knearneigh(cbind(p$GRP_PC, p$URBAN), 3));"
                        + "w <- nb2mat(nb); rownames(w) <- paste(p$NAME, 'a'); write.csv(w, 'v.csv'); write.table(w, 'v.txt'); colnames(w) <- rownames(w);"
                        + "write.csv(data.frame(w), 'x.csv'); write.csv(listw2sn(nb2listw(nb)), 'sn.csv'); write.csv(data.frame(K = rownames(w), V = p$POP2000_Z), 'd.csv');"
                        + "cat(format(moran.test(p$POP2000_Z, nb2listw(nb))$estimate[1], digits = 15), file = 'i')");
        for (String options : List.of("v.csv --id K", "v.txt --id K", "x.csv --id K", "sn.csv")) {
            assertThat(index("moran @d.csv --field V --weights file:@" + options))
                    .as(options)
                    .isCloseTo(Double.parseDouble(read("i")), within(1e-9));
        }
    }

    @Test
    void spareUnitsAreLeftOutButAMisspeltOneIsNot() throws IOException {
        JsonNode summary = json(ELEVEN + from("lab.csv"));
        assertThat(summary.get("moranI").asDouble()).isCloseTo(0.357672, within(1e-6));
        assertThat(summary.get("warnings").toString()).contains("left out with their links: 1 id of lab.csv (1612)");
        write("typo.csv", Files.readString(data("weights/eleven.csv")) + "1621,1\n");
        assertRefused("moran @typo.csv --field V --id CODE " + from("lab.csv"), "'1612' (nearest: '1621')");
    }

    @Test
    void aMatrixWithoutLabelsFollowsTheOrderOfACompletePeriod() throws IOException {
        JsonNode summary = json("moran data/weights/unbal.dta" + PANEL_ORDER + from("W.dta"));
        assertThat(numbers(summary.at("/tables/indices"), "INDEX"))
                .containsExactly(new double[] {0.575823, 0.298703, 0.397967, 0.406204}, within(1e-6));
        assertThat(summary.get("warnings").toString()).contains("unbal.dta: 1, 2, 3, 4");
    }

    @ParameterizedTest
    @CsvSource({"a1 b1 c1 d1 e1 b2 a2 c2 d2 e2,b comes before a in 2", "a1 b1 c1 d1 b2 c2 d2 e2,no period"})
    void thatOrderMustBeKnown(String rows, String phrase) throws IOException {
        write("w.csv", "0,1,0,0,0\n1,0,1,0,0\n0,1,0,1,0\n0,0,1,0,1\n0,0,0,1,0\n");
        write(
                "p.csv",
                Stream.of(rows.split(" "))
                        .map(row -> row.charAt(0) + "," + row.charAt(1) + "," + row.hashCode() % 7)
                        .collect(Collectors.joining("\n", "id,year,v\n", "\n")));
        assertRefused("moran @p.csv" + PANEL_ORDER + "--weights file:@w.csv", phrase, "the matrix ids");
    }

    @Test
    void aStataIdIsMatchedByTheLabelsThatStataShows() throws IOException {
        assertThat(json("moran data/weights/enc.dta" + PANEL_ORDER.replace("--id id", "--id city")
                                + from("cities.xlsx"))
                        .at("/tables/indices/0/INDEX")
                        .asDouble())
                .isCloseTo(0.528512, within(1e-6));
    }

    @Test
    void arcGisProsMatrixWithLongIdsIsRead() throws IOException {
        assertThat(json("weights data/tables/g.geojson --weights \"file:" + data("files/id64.swm") + "\"")
                        .at("/weights/links")
                        .asInt())
                .isEqualTo(40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "gpkg"})
    void exportedWeightsHaveOneScaleInEveryFormat(String format) throws IOException {
        json("weights data/weights/grid.geojson --id CODE -o @w." + format);
        assertThat(Fields.numbers(Layer.of(Layers.read(file("w." + format))), "weight"))
                .containsOnly(1);
    }

    @Test
    void anIdThatCouldBeTakenForRowNumbersIsPointedOut() throws IOException {
        write("d.csv", "k,v\n2,1\n1,2\n4,4\n3,9\n");
        write("sorted.csv", "k,v\n1,1\n2,2\n3,4\n4,9\n");
        write("w.csv", "from,to\n1,2\n2,1\n2,3\n3,2\n3,4\n4,3\n");
        assertThat(run("moran @d.csv --field v --id k --weights file:@w.csv").err())
                .contains("in another order than the rows");
        assertThat(run("moran @sorted.csv --field v --id k --weights file:@w.csv")
                        .err())
                .doesNotContain("another order");
    }
}
