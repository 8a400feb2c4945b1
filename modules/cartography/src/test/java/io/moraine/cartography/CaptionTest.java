package io.moraine.cartography;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.analysis.Result;
import io.moraine.analysis.support.Outcome;
import io.moraine.cartography.internal.page.TextStyle;
import io.moraine.formats.Layers;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Correction;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.Normalization;
import java.io.IOException;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;

/** What a figure says about itself must be what it shows. */
class CaptionTest extends DrawingTest {
    private static SimpleFeatureCollection columbus() {
        return Layers.read(data("spdep/columbus.shp"));
    }

    /** Of a point for each number. */
    private Figure choropleth(IntStream numbers, IntUnaryOperator value, Options options) throws IOException {
        write(
                "t.csv",
                "x,y,V\n"
                        + numbers.mapToObj(k -> k + "," + k % 7 + "," + value.applyAsInt(k) + "\n")
                                .collect(Collectors.joining()));
        return Figures.map(Moraine.map(Layers.read(file("t.csv")), "V", options), PLAIN);
    }

    /** With the lines of a caption joined. */
    private String text(Figure figure) throws IOException {
        return svg(figure).replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
    }

    @Test
    void eachPValueIsGivenItsOwnTest() throws IOException {
        Result<?> cross = Moraine.cross(columbus(), "CRIME", "INC", DEFAULTS);
        assertThat(text(Figures.map(cross, PLAIN)))
                .contains("Global SCI", "Local test: 999 permutations", "larger of two");
        assertThat(text(Figures.map(cross, PLAIN.withoutTitle()))).doesNotContain("global p");
    }

    @Test
    void aScatterplotStatesTheTestThatColoursIt() throws IOException {
        Result<?> moran = Moraine.moran(columbus(), "CRIME", DEFAULTS.correction(Correction.FDR));
        assertThat(text(Figures.plot(moran, "scatter", PLAIN))).contains("queen contiguity", "Local test", "FDR");
        assertThat(text(Figures.plot(moran, "histogram", PLAIN))).doesNotContain("FDR");
    }

    @Test
    void theClassesOfGiStarDoNotPassForCorrected() {
        FigureOptions index = PLAIN.mapType(MapType.INDEX);
        assertThat(Figures.map(Moraine.getis(columbus(), "CRIME", DEFAULTS.correction(Correction.FDR)), index)
                        .warnings())
                .anyMatch(warning -> warning.contains("uncorrected"));
        assertThat(Figures.map(Moraine.getis(columbus(), "CRIME", DEFAULTS), index)
                        .warnings())
                .isEmpty();
    }

    /** On a line at 0, 1, 3 and 7, only the first two are each other's nearest. */
    @Test
    void theGraphTellsOneWayLinksFromMutualOnes() throws IOException {
        write("t.csv", "x,y\n0,0\n1,0\n3,0.1\n7,0.2\n");
        assertThat(text(Figures.map(
                        Moraine.weights(Layers.read(file("t.csv")), DEFAULTS.set("weights", "knn:1")), PLAIN)))
                .contains("Mutual pairs (1)", "One-way links (2)");
    }

    @Test
    void aLabelIsMissedThoughANamesakeHasOne() throws IOException {
        write(
                "t.csv",
                "x,y,V,N\n0,0,1,Perry\n"
                        + IntStream.range(0, 40)
                                .mapToObj(k -> "900,900," + k + ",Perry\n")
                                .collect(Collectors.joining()));
        Figure map = Figures.map(Moraine.map(Layers.read(file("t.csv")), "V", DEFAULTS), PLAIN.label("N"));
        assertThat(svg(map)).contains("Perry");
        assertThat(map.warnings()).anyMatch(warning -> warning.contains("no room") && warning.contains("Perry"));
    }

    @Test
    void tiesDoNotLeaveTheDefaultMapWithTwoClasses() throws IOException {
        assertThat(text(choropleth(IntStream.range(0, 40), k -> Math.max(0, k - 33), DEFAULTS)))
                .contains("Breaks: natural", "0 (34)");
    }

    @Test
    void aNumberIsNeverBrokenAcrossLines() {
        for (int room = 80; room < 300; room += 3) {
            assertThat(TextStyle.BODY.wrap("Permutation distribution; 1,148 joins, p = 0.002", room))
                    .anyMatch(line -> line.contains("p = 0.002"))
                    .anyMatch(line -> line.contains("1,148"));
        }
    }

    /** The deviation of 1 to 100 is 29.01, and two classes need steps of more than one. */
    @Test
    void stepsOfSeveralDeviationsSaySo() throws IOException {
        assertThat(text(choropleth(IntStream.rangeClosed(1, 100), k -> k, DEFAULTS.set("classes", "sd:2"))))
                .contains("mean of 50.5, in steps of 2 x 29.01");
    }

    /** Of −40 to 59, two fifths are negative. */
    @Test
    void gainsAndLossesShareNoClass() throws IOException {
        Figure map = choropleth(IntStream.range(0, 100), k -> k - 40, DEFAULTS);

        assertThat(text(map))
                .contains("each side of 0", "−40 to −21 (20)", "−20 to −1 (20)", "0 to 19 (20)", "40 to 59 (20)");
        assertThat(svg(map)).contains("#2166ac", "#b2182b");
    }

    @Test
    void aCorrelogramStatesItsDistancesAndItsTest() throws IOException {
        assertThat(text(Figures.plot(
                        Moraine.correlogram(
                                columbus(), "CRIME", DEFAULTS.set("step", "0.5").set("to", "2")),
                        "acf",
                        PLAIN)))
                .contains("4 bands from 0.5 to 2", "without the diagonal", "largest departure; 999 permutations");
    }

    /** Under weights that sum to 1, G is expected to be 1 / (n (n − 1)), and n is 49. */
    @Test
    void theGeneralGComesWithItsExpectedValue() throws IOException {
        assertThat(text(Figures.map(Moraine.getis(columbus(), "CRIME", DEFAULTS), PLAIN)))
                .contains("against " + TextStyle.powers(Formatting.number(1.0 / 49 / 48)) + " expected");
    }

    @Test
    void naIsAMissingNameButACode() throws IOException {
        write("t.csv", "x,y,V,NAME,ISO\n0,0,1,Angola,AO\n5,1,2,NA,NA\n9,9,3,Zambia,ZM\n");
        Result<?> map = Moraine.map(Layers.read(file("t.csv")), "V", DEFAULTS);

        assertThat(svg(Figures.map(map, PLAIN.label("NAME"))))
                .contains(">Angola<")
                .doesNotContain(">NA<");
        assertThat(svg(Figures.map(map, PLAIN.label("ISO")))).contains(">NA<");
    }

    /** spdep's lm.morantest gives 0.2221 under row-standardised queen weights. */
    @Test
    void residualsAreHeadedByTheMoransIOfTheirTable() throws IOException {
        assertThat(text(Figures.map(
                        Moraine.residuals(
                                columbus(), "CRIME", List.of("INC", "HOVAL"), DEFAULTS.normalize(Normalization.ROW)),
                        PLAIN)))
                .contains("Moran&#39;s I = 0.2221");
    }

    @Test
    void aChangeStatesItsBase() throws IOException {
        write("t.csv", "x,y,V2001,V2002,V2003\n0,0,1,2,4\n5,1,2,5,6\n9,9,3,3,9\n");

        assertThat(text(Figures.map(
                        Moraine.map(Layers.read(file("t.csv")), "V", DEFAULTS.set("minus", "previous")), PLAIN)))
                .contains("Change: from the preceding period");
    }

    @Test
    void columnsNamedByYearAloneAreOneVariable() throws IOException {
        write(
                "income.csv",
                "x,y,2001,2002,2003\n"
                        + IntStream.range(0, 12)
                                .mapToObj(
                                        k -> k + "," + k % 5 + "," + k * k + "," + (k % 4 + k) + "," + (20 - k) + "\n")
                                .collect(Collectors.joining()));
        Result<?> moves =
                Moraine.run("transitions", Layer.of(Layers.read(file("income.csv"))), DEFAULTS.set("field", "20*"));

        assertThat(Outcome.of(moves).presentation().choropleths())
                .map(choropleth -> choropleth.name().toString())
                .containsExactly("income", "Quadrants");
    }

    /** The far point has no neighbour within the band, and the largest value by far. */
    @Test
    void anIsolateIsInNoPanelOfMoransPlot() throws IOException {
        write(
                "t.csv",
                "x,y,V\n900,900,99\n"
                        + IntStream.range(0, 12)
                                .mapToObj(k -> k + ",0.5," + k + "\n")
                                .collect(Collectors.joining()));
        Outcome<?> moran = Outcome.of(Moraine.moran(Layers.read(file("t.csv")), "V", DEFAULTS.weights("band:1.5")));

        assertThat(Vectors.sum(moran.plots()
                        .get("histogram")
                        .get()
                        .get(0)
                        .series()
                        .get(0)
                        .y()))
                .isEqualTo(12);
        assertThat(moran.plots().get("scatter").get().get(0).series().get(1).x()[1])
                .isLessThan(0);
    }

    @Test
    void aPlotBesideTheClassesOfGiStarShowsThem() throws IOException {
        Result<?> getis = Moraine.getis(columbus(), "CRIME", DEFAULTS);

        assertThat(text(Figures.plot(getis, "scatter", PLAIN.mapType(MapType.INDEX))))
                .contains("Hot spot, 99%", "normal distribution")
                .doesNotContain("Local test");
    }

    /** Here the recursion would pass 1 beyond some 300 km. */
    @Test
    void anUndefinedPartialFunctionDoesNotPassForZero() throws IOException {
        Result<?> result = Moraine.correlogram(
                Layers.read(data("spdep/sids.shp")),
                "NWBIR79",
                DEFAULTS.set("per", "BIR79").set("rate", "raw"));

        assertThat(text(Figures.plot(result, "acf", PLAIN)))
                .contains("Cumulative partial autocorrelation: undefined from");
    }

    /**
     * The bracket of the least difference must close before the next clause, and the exponent stay with its weights.
     */
    @Test
    void aTranslationKeepsThePartsOfAListApart() throws IOException {
        Result<?> table =
                Moraine.moran(columbus(), List.of("CRIME"), DEFAULTS.set("weights", "power", "economic:INC:0.1"));
        assertThat(svg(Figures.map(table, PLAIN.language("zh"))).replaceAll("<[^>]*>|\\s", ""))
                .contains("权重：距离的负1次幂，平面距离；INC之差的倒数（不小于0.1）；权重总和为1。");
    }

    @Test
    void aFieldThatIsNamedLikeAPhraseKeepsItsName() throws IOException {
        write("t.csv", "x,y,Cold spot in {0} years\n0,0,1\n5,1,2\n9,9,3\n4,4,7\n");
        Figure map = Figures.map(
                Moraine.moran(Layers.read(file("t.csv")), "Cold spot in {0} years", DEFAULTS), PLAIN.language("zh"));
        assertThat(text(map)).contains("Cold spot in {0} years的局部莫兰指数");
        assertThat(map.warnings()).noneMatch(warning -> warning.contains("phrase"));
    }

    @Test
    void onlyTheUsersOwnPhrasesTranslateTheNameOfAField() throws IOException {
        write("t.csv", "x,y,Distance\n0,0,1\n5,1,2\n9,9,3\n4,4,7\n");
        Result<?> classes = Moraine.map(Layers.read(file("t.csv")), "Distance", DEFAULTS);
        assertThat(text(Figures.map(classes, PLAIN.language("zh"))))
                .contains("Distance")
                .doesNotContain("距离");
        assertThat(text(Figures.map(classes, PLAIN.phrases("Distance => Entfernung"))))
                .contains("Entfernung");
    }

    @Test
    void aFileMayNumberThePartsOfAPhraseInAnyWay() throws IOException {
        Result<?> residuals = Moraine.residuals(columbus(), "CRIME", List.of("INC"), DEFAULTS);
        Figure plot =
                Figures.plot(residuals, "histogram", PLAIN.phrases("Residuals of {2} on {1} => {1} explains {2}"));
        assertThat(text(plot)).contains("INC explains CRIME");
        assertThat(plot.warnings()).anyMatch(warning -> warning.contains("no phrase"));
    }
}
