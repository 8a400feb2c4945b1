package io.moraine.cartography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Result;
import io.moraine.analysis.summary.MapSummary;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.formats.Layers;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Correction;
import io.moraine.support.text.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ThemesTest extends DrawingTest {
    private static final Themes THEMES = new Themes(new ColorScheme(Palette.GEODA));

    private static SimpleFeatureCollection columbus() {
        return Layers.read(data("spdep/columbus.shp"));
    }

    private static LocalView view(Result<?> result) {
        return Outcome.of(result).presentation().locals().get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            0.05 | NONE       | 999   | p ≤ 0.01;p ≤ 0.05
            0.1  | NONE       | 999   | p ≤ 0.01;p ≤ 0.05;p ≤ 0.1
            0.01 | NONE       | 9999  | p ≤ 0.001;p ≤ 0.01
            0.05 | BONFERRONI | 9999  | p ≤ 0.001;p ≤ 0.0011
            0.05 | BONFERRONI | 999   | ''
            0.05 | FDR        | 99999 | p ≤ 0.0001;p ≤ 0.001
            """)
    void theSignificanceMapColoursTheClustersInClassesThatCanOccur(
            double alpha, Correction correction, int permutations, String first) {
        LocalView view = view(Moraine.moran(
                columbus(),
                "CRIME",
                DEFAULTS.alpha(alpha).correction(correction).permutations(permutations)));
        Theme theme = THEMES.of(view, List.of(view), MapType.SIGNIFICANCE);
        List<String> labels =
                theme.rules().stream().map(rule -> rule.label().toString()).toList();
        String classes = String.join(";", labels.subList(0, labels.indexOf("Not significant")));
        assertThat(correction == Correction.FDR ? StringUtils.left(classes, first.length()) : classes)
                .isEqualTo(first);
        int[] own = theme.classify(49);
        IntStream.range(0, 49).forEach(row -> {
            String label = labels.get(own[row]);
            assertThat(label.equals("Not significant"))
                    .isEqualTo(view.categories().get(row).equals("NS"));
            assertThat(view.tested().p().number(row))
                    .isLessThanOrEqualTo(label.startsWith("p") ? Double.parseDouble(label.substring(4)) : 1);
        });
    }

    @Test
    void giStarHasTheUsualClasses() {
        LocalView view = view(Moraine.getis(columbus(), "CRIME", DEFAULTS));
        Theme theme = THEMES.of(view, List.of(view), MapType.INDEX);
        int[] classes = theme.classify(49);
        IntStream.range(0, 49).forEach(row -> {
            double z = view.index().number(row);
            String level = Math.abs(z) > 2.576 ? "99%" : Math.abs(z) > 1.96 ? "95%" : "90%";
            assertThat(theme.rules().get(classes[row]).label().toString())
                    .isEqualTo(
                            Math.abs(z) < 1.645 ? "Not significant" : (z > 0 ? "Hot spot, " : "Cold spot, ") + level);
        });
    }

    static Stream<String> classInt() throws IOException {
        return Files.readAllLines(data("spdep/classes.csv")).stream();
    }

    /** The lines are what {@code test-data/spdep/classes.R} wrote. */
    @ParameterizedTest
    @MethodSource("classInt")
    void aChoroplethHasTheClassesOfClassInt(String line) {
        String[] cells = line.split(",");
        Result<MapSummary> result = Moraine.map(
                Layers.read(data("spdep/" + cells[0] + ".shp")), cells[1], DEFAULTS.set("classes", cells[2]));
        double[] breaks =
                Stream.of(cells[3].split(" ")).mapToDouble(Double::parseDouble).toArray();
        assertThat(result.summary().breaks().stream()
                        .mapToDouble(limit -> limit)
                        .toArray())
                .containsExactly(breaks, within(1e-8));
        Choropleth choropleth = Outcome.of(result).presentation().choropleths().get(0);
        int[] classes = THEMES.of(choropleth, choropleth.frames().get(0)).classify(result.n());
        assertThat(IntStream.range(0, breaks.length - 1)
                        .mapToObj(k -> Long.toString(
                                Arrays.stream(classes).filter(own -> own == k).count())))
                .containsExactly(cells[4].split(" "));
        assertThat(Fields.numbers(Layer.of(result.features()), "CLASS"))
                .containsExactly(Arrays.stream(classes).mapToDouble(k -> k + 1).toArray());
    }

    @Test
    void aStyleReadsTheFieldItselfOnlyIfThatIsWhatIsMapped() throws IOException {
        assertThat(Figures.sld(Moraine.map(columbus(), "CRIME", DEFAULTS), Map.of(), PLAIN))
                .contains(">CRIME</ogc:PropertyName>")
                .doesNotContain("VALUE");
        assertThat(Figures.sld(Moraine.map(columbus(), "CRIME", DEFAULTS.set("transform", "log")), Map.of(), PLAIN))
                .contains(">VALUE</ogc:PropertyName>");
        write("t.csv", "x,y,K\n0,0,O'Hare & <co>\n1,0,b\n2,1,\n");
        Result<?> text = Moraine.map(Layers.read(file("t.csv")), "K", DEFAULTS);
        assertThat(Figures.qml(text, Map.of(), PLAIN))
                .contains("&quot;K&quot; = &#39;O&#39;&#39;Hare &amp; &lt;co&gt;&#39;", "IS NULL");
        assertThat(svg(Figures.map(text, PLAIN))).contains("b (1)", "Missing (1)");
    }

    @Test
    void aFileOfPhrasesGivesAnotherLanguageAndLeavesTheDataAlone() throws IOException {
        write("t.csv", "x,y,Missing\n0,0,1\n1,0,2\n2,1,4\n3,1,9\n");
        Figure map = Figures.map(
                Moraine.moran(Layers.read(file("t.csv")), "Missing", DEFAULTS),
                PLAIN.phrases(
                        "Local Moran's I of {0} => I de Moran local de {0}\nMissing => Manquant\nClusters => Agrégats"));
        assertThat(svg(map)).contains("I de Moran local de Missing", "Agrégats");
        assertThat(map.warnings())
                .anyMatch(warning -> warning.contains("no phrase for") && warning.contains("High–High"));
        assertThatThrownBy(() -> PLAIN.phrases("a {0} => b {1}")).hasMessageContaining("Line 1");
    }

    @Test
    void barsStandOnZeroAndMarkTheRingsThatAreSignificant() throws IOException {
        assertThat(svg(Figures.plot(Moraine.weights(columbus(), DEFAULTS.weights("knn:4")), "histogram", PLAIN)))
                .contains(">0</text>");
        assertThat(svg(Figures.plot(Moraine.correlogram(columbus(), "CRIME", DEFAULTS), "rings", PLAIN)))
                .contains("Significant, allowing for all rings");
    }

    @Test
    void aLegendNamesOnlyWhatAClassCanHold() {
        var counts = new RangeLabels(new double[] {-2.5, 1, 7.5, 20}, DoubleStream.of(0, 0, 1, 7, 8, 18));
        assertThat(IntStream.range(0, 3).mapToObj(counts::of).map(Message::toString))
                .containsExactly("0", "1 to 7", "8 to 18");
        assertThat(new RangeLabels(new double[] {1.5, 3.0771, 4.5}, DoubleStream.of(1.5, 3.07, 3.078, 4.5)).of(0))
                .hasToString("1.500 to 3.077");
    }

    @Test
    void limitsHaveTheSameDecimalsAndHoldEveryValue() {
        var labels = new RangeLabels(new double[] {0.0288, 0.2, 1.8, 4.861}, DoubleStream.of(0.0288, 0.3, 2, 4.861));
        assertThat(IntStream.range(0, 3).mapToObj(labels::of).map(Message::toString))
                .containsExactly("0.02 to 0.20", "0.20 to 1.80", "1.80 to 4.87");
        var tailed = new RangeLabels(
                new double[] {0.0001, 0.00123, 7.5, 45000.5}, DoubleStream.of(0.0001, 0.00123, 7.5, 45000.5));
        assertThat(IntStream.range(0, 3).mapToObj(tailed::of).map(Message::toString))
                .containsExactly("0.0001 to 0.00123", "0.00123 to 7.5", "7.5 to 45,001");
    }

    @Test
    void smallRatesArePerThousandOnAMapAndPlainInItsStyle() throws IOException {
        write("t.csv", "x,y,D,P\n0,0,1,1000\n1,0,2,1000\n2,1,4,1000\n3,1,9,1000\n");
        Result<?> rates = Moraine.map(
                Layers.read(file("t.csv")),
                "D",
                DEFAULTS.set("per", "P").set("rate", "raw").set("classes", "0.003"));
        assertThat(svg(Figures.map(rates, PLAIN))).contains("Per 1,000", "1 to 3 (2)", "3 to 9 (2)");
        assertThat(Figures.qml(rates, Map.of(), PLAIN)).contains("0.001 to 0.003");
    }

    @Test
    void theLegendListsABackground() throws IOException {
        write("main_towns.csv", "x,y\n8,12\n9,13\n");
        Result<?> result = Moraine.moran(columbus(), "CRIME", DEFAULTS);
        assertThat(svg(Figures.map(
                        result,
                        PLAIN.background(Layers.read(file("main_towns.csv"))).background(columbus()))))
                .contains("Main towns", "Not in the data", "Local Moran", "Global Moran");
    }
}
