package io.moraine.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.formats.Layers;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds this build to the names that each release had and the files that it wrote, in {@code test-data/released}. */
class ReleaseTest extends CommandTest {
    /** Moran's I of the four squares of {@code row.geojson}, whose deviations are -3, -2, 0 and 5. */
    private static final double INDEX = 4 / 38.0 * 6 / 3;

    private static final String FIRST = "released/" + Contract.FIRST_RELEASE + "/";
    private static final String SECOND = "released/" + Contract.SECOND_RELEASE + "/";
    private static final String BY_PERIOD =
            "moran data/" + SECOND + "row.geojson --join data/" + SECOND + "periods.csv --id NAME --field V20* ";
    private static final String LONG_TABLE =
            " data/us-states/states.geojson --table data/us-states/panel.csv --id STATE --time YEAR ";
    private static final String UNTRANSLATED = "has no phrase for";

    @ParameterizedTest
    @ValueSource(strings = {Contract.FIRST_RELEASE, Contract.SECOND_RELEASE})
    void everyReleasedNameIsStillThere(String release) throws IOException {
        List<String> lost = new ArrayList<>(Files.readAllLines(data("released/" + release + "/contract.txt")));
        lost.removeAll(Contract.of(release, data(""), directory));
        assertThat(lost).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {FIRST, SECOND})
    void theContractRunsEveryReleasedCommand(String release) throws IOException {
        List<String> facts = Files.readAllLines(data(release + "contract.txt"));
        assertThat(commands(facts, "has"))
                .filteredOn(command -> !command.equals("completion"))
                .containsExactlyElementsOf(commands(facts, "prints"));
    }

    private static List<String> commands(List<String> facts, String verb) {
        return facts.stream()
                .map(fact -> fact.split(" ", 3))
                .filter(words -> words[1].equals(verb))
                .map(words -> words[0])
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FIRST + "lisa.shp", FIRST + "lisa.geojson", FIRST + "lisa.gpkg", FIRST + "lisa.csv",
                SECOND + "lisa.shp", SECOND + "lisa.geojson", SECOND + "lisa.gpkg", SECOND + "lisa.csv",
                SECOND + "lisa.xlsx", SECOND + "lisa.dta"
            })
    void aStoredLayerOpensWhole(String name) throws IOException {
        Layer stored = Layer.of(Layers.read(data(name)));
        assertThat(stored.columns())
                .extracting(Column::name)
                .containsExactly(
                        "NAME", "V", "STD", "LAG", "LISA", "LISA_Z", "LISA_P", "LISA_Q", "QUADRANT", "CLUSTER");
        assertThat(IntStream.range(0, 4).mapToObj(Fields.require(stored, "NAME")::text))
                .containsExactly("São Tomé", "北京", "a b", "007");
        assertThat(Arrays.stream(Fields.numbers(stored, "LISA")).sum()).isCloseTo(INDEX, within(1e-12));
        if (name.matches(".*\\.(shp|geojson|gpkg)")) {
            assertIndex("moran data/" + name + " --field V");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FIRST + "queen.gal", FIRST + "queen.gwt", FIRST + "queen.mtx", FIRST + "queen.csv",
                SECOND + "queen.gal", SECOND + "queen.gwt", SECOND + "queen.mtx", SECOND + "queen.csv"
            })
    void storedWeightsFindTheirFeatures(String name) throws IOException {
        write("other-order.csv", "NAME,V\n007,9\nSão Tomé,1\na b,4\n北京,2\n");
        assertIndex("moran @other-order.csv --field V --id NAME --weights \"file:" + data(name) + "\"");
    }

    @Test
    void storedArcGisWeightsNameTheirIdField() throws IOException {
        write("other-order.csv", "ID,V\n14,9\n11,1\n13,4\n12,2\n");
        assertIndex("moran @other-order.csv --field V --weights \"file:" + data(SECOND + "queen.swm") + "\"");
    }

    @Test
    void storedStataWeightsAreMatchedByOrder() throws IOException {
        assertIndex(
                "moran data/" + SECOND + "lisa.dta --field V --weights \"file:" + data(SECOND + "queen.dta") + "\"");
    }

    private void assertIndex(String command) throws IOException {
        assertThat(json(command).get("moranI").asDouble()).isCloseTo(INDEX, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"by-period.shp", "by-period.geojson", "indices.csv"})
    void resultsByPeriodKeepTheirNamesAndMeaning(String name) throws IOException {
        json(BY_PERIOD + (name.equals("indices.csv") ? "--output-table @" : "-o @") + name);
        Layer stored = Layer.of(Layers.read(data(SECOND + name)));
        Layer written = Layer.of(Layers.read(file(name)));
        assertThat(written.columns())
                .extracting(Column::name)
                .containsAll(stored.columns().stream().map(Column::name).toList());
        for (String field :
                name.equals("indices.csv") ? List.of("PERIOD", "INDEX") : List.of("LISA_2019", "LISA_2020")) {
            assertThat(Fields.numbers(written, field)).containsExactly(Fields.numbers(stored, field), within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sld", "qml"})
    void aStyleOfTheFirstReleaseStillFitsTheAttributes(String format) throws IOException {
        json("moran data/" + FIRST + "row.geojson --field V --style @lisa." + format);
        String stored = Files.readString(data(FIRST + "lisa." + format));
        // Only the symbols of isolates and missing features, which come last, are drawn otherwise now.
        String last = format.equals("sld") ? "No neighbours</Title>" : "name=\"5\"";
        assertThat(read("lisa." + format))
                .startsWith(stored.substring(0, stored.indexOf(last)))
                .containsSubsequence(rules(stored));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lisa.sld", "lisa.qml", "by-period.sld"})
    void aStyleOfTheSecondReleaseStillFitsTheAttributes(String name) throws IOException {
        String command = name.startsWith("lisa") ? "moran data/" + SECOND + "row.geojson --field V " : BY_PERIOD;
        json(command + "--style @" + name);
        assertThat(read(name)).containsSubsequence(rules(Files.readString(data(SECOND + name))));
    }

    /** The lines of a style that name an attribute and one of its values. */
    private static List<String> rules(String style) {
        return style.lines()
                .filter(line -> line.contains("Literal") || line.contains("<rule "))
                .toList();
    }

    /** A user's translation is a copy of the released file, so a reworded phrase would fall back to English. */
    @ParameterizedTest
    @CsvSource({
        "moran" + PROVINCES + "--field URBAN, true",
        "geary" + PROVINCES + "--field URBAN, true",
        "getis" + PROVINCES + "--field URBAN, true",
        "joins data/new-zealand/regions.shp --field ISLAND --class North, true",
        "losh" + PROVINCES + "--field URBAN, true",
        "cross" + PROVINCES + "--x URBAN --y GRP_PC, true",
        "lee" + PROVINCES + "--x URBAN --y GRP_PC, true",
        "residuals" + PROVINCES + "--y URBAN --x GRP_PC, true",
        "weights" + PROVINCES + ", true",
        "map" + PROVINCES + "--field URBAN, true",
        "moran" + LONG_TABLE + "--field UNEMP --period 1971:1974, true",
        "transitions" + LONG_TABLE + "--field UNEMP, true",
        "emerging" + LONG_TABLE + "--field UNEMP, true",
        PANEL + ", true",
        "correlogram" + PROVINCES + "--field URBAN --step 200km --scaling 400km:2000km, false",
        "compare" + PROVINCES + "--field URBAN --weights queen --weights power, false",
        "simulate" + PROVINCES + "--runs 2 --permutations 9, false"
    })
    void aStoredPhraseFileStillTranslatesEveryFigure(String command, boolean hasMap) throws IOException {
        Run run = run(command + " --language data/" + SECOND + "zh.txt --plot @plot.svg"
                + (command.matches("(weights|map) .*") ? "" : " --plot-type all") + (hasMap ? " --map @map.svg" : ""));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain(UNTRANSLATED);
        assertThat(read(hasMap ? "map.svg" : "plot.svg")).containsPattern("\\p{IsHan}");
    }

    @Test
    void aMissingPhraseWouldBeNoticed() throws IOException {
        write("short.txt", "{0}. => {0}。\n");
        assertThat(run("moran" + PROVINCES + "--field URBAN --language @short.txt --map @map.svg")
                        .err())
                .contains(UNTRANSLATED);
    }
}
