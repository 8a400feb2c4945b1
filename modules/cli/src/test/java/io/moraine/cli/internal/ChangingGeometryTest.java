package io.moraine.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Layers that repeat each id with each year's own geometry. The indices are spdep's on each year's rows, and numpy's
 * for the points.
 */
class ChangingGeometryTest extends CommandTest {
    private static final String REDRAWN = " data/boundaries/redrawn.geojson --id KEY --time YEAR ";
    private static final String MERGER = " data/boundaries/merger.geojson --id KEY --time YEAR ";

    @ParameterizedTest
    @CsvSource({"redrawn.geojson --id KEY,0.636942,0.643285", "moved.csv --id ID,0.333408,0.257572"})
    void eachPeriodUsesItsOwnGeometry(String layer, double first, double second) throws IOException {
        String command = "moran data/boundaries/" + layer + " --time YEAR --field V";
        assertThat(numbers(json(command).at("/tables/indices"), "INDEX"))
                .containsExactly(new double[] {first, second}, within(1e-6));
        assertThat(json(command + " --period 2010").get("moranI").asDouble()).isCloseTo(first, within(1e-6));
        assertThat(run(command).out()).contains("each period's own");
    }

    @ParameterizedTest
    @ValueSource(strings = {"geary --field V", "getis --field V --star", "losh --field V", "correlogram --field V"})
    void oneChosenPeriodIsTheLayerOfItsRows(String analysis) throws IOException {
        for (String year : List.of("2010", "2020")) {
            ObjectNode chosen = (ObjectNode) json(analysis + MERGER + "--period " + year);
            ObjectNode filtered = (ObjectNode) json(analysis + " data/boundaries/merger.geojson --where YEAR=" + year);
            chosen.put("finding", chosen.get("finding").asText().replace("V in " + year, "V"));
            assertThat(chosen.<JsonNode>without("warnings")).isEqualTo(filtered.without("warnings"));
        }
    }

    @Test
    void whatFollowsARegionThroughTimeRefusesAndItsRemedyWorks() throws IOException {
        assertRefused("transitions" + REDRAWN + "--field V", "27 features", "differs between periods", "--table");
        assertRefused("panel" + REDRAWN + "--x V --y V", "27 features");
        assertRefused("weights" + MERGER, "2 features");
        assertRefused("cross" + MERGER + "--x V2010 --y V --period 2020", "beside other periods", "2 features");
        assertRefused("moran" + MERGER + "--field V --minus previous", "differs between 2010 and 2020");
        assertThat(json("transitions" + REDRAWN + "--field V --where YEAR=2020 --table data/boundaries/redrawn.geojson")
                        .get("n")
                        .asInt())
                .isEqualTo(30);
    }

    @Test
    void weightsThatDependOnThePeriodsAreStatedAsSuch() throws IOException {
        assertThat(json("moran" + MERGER + "--field V").get("warnings")).isEmpty();
        Run band =
                run("moran data/boundaries/moved.csv --id ID --time YEAR --field V --weights exponential --map @m.svg");
        assertThat(band.err()).contains("differ within the table");
        assertThat(band.out()).containsPattern("Weights .* in 2010; .* in 2020");
        assertThat(run("moran" + MERGER + "--field V --period 2010 --weights mass:YEAR")
                        .err())
                .contains("over all periods, although");
    }

    @Test
    void theSameOutlineFromAnotherVertexIsNoChange() throws IOException {
        String first = row("'K':'a','T':1,'V':1", "'K':'b','T':1,'V':2", "'K':'c','T':1,'V':4", "'K':'d','T':1,'V':9");
        write(
                "a.geojson",
                first
                        + first.replace("\"T\":1", "\"T\":2")
                                .replaceAll("\\[\\[\\[\\d,0],(\\[\\d,0])(.*?)]]}", "[[$1$2,$1]]}"));
        assertThat(json("weights @a.geojson --id K --time T")
                        .at("/weights/links")
                        .asInt())
                .isEqualTo(6);
    }

    /** In 2020 the second of five squares in a row has absorbed the third, under its own code or a new one. */
    @ParameterizedTest
    @CsvSource({"moran,b", "moran,new", "map,b"})
    void eachMapShowsTheRegionsOfItsPeriod(String command, String code) throws IOException {
        var lines = new StringBuilder("K,YEAR,V,WKT\n");
        for (String row : List.of(
                "a 2010 0 1",
                "b 2010 1 2",
                "c 2010 2 3",
                "d 2010 3 4",
                "e 2010 4 5",
                "a 2020 0 1",
                code + " 2020 1 3",
                "d 2020 3 4",
                "e 2020 4 5")) {
            lines.append("%1$s,%2$s,%3$s,\"POLYGON ((%3$s 0, %4$s 0, %4$s 1, %3$s 1, %3$s 0))\"\n"
                    .formatted((Object[]) row.split(" ")));
        }
        write("a.csv", lines.toString());
        json(command + " @a.csv --id K --time YEAR --field V --label K --map @m.svg --report @r.html");
        String svg = read("m.svg");
        ToIntFunction<String> labels = name -> StringUtils.countMatches(svg, ">" + name + "</text>");
        assertThat(labels.applyAsInt("c")).isPositive().isEqualTo(labels.applyAsInt("a") / 2);
        assertThat(read("m.svg")).doesNotContain("Missing");
        assertThat(read("r.html")).doesNotContain("id=\"stepper\"");
    }
}
