package io.moraine.cartography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.InputException;
import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.analysis.Result;
import io.moraine.analysis.support.Outcome;
import io.moraine.cartography.internal.page.Markup;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.support.Vectors;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each kind of figure of each method. The names in the data have no lower-case words, so any such word is the figure's
 * own.
 */
class EveryFigureTest extends DrawingTest {
    private static final Pattern TEXT = Pattern.compile(">([^<]+)</text>");

    static Stream<String> calls() {
        return Stream.of(
                "moran field=A",
                "moran field=N per=P weights=knn:3 correction=fdr alternative=folded",
                "moran field=V weights=queen weights=power minus=previous transform=log",
                "moran field=A field=B weights=0.5*power+0.5*economic:P",
                "moran field=A weights=queen:2*mass:P connect=true permutations=0",
                "moran field=A weights=gravity:P symmetric=true",
                "geary field=A weights=kernel:quartic:k4",
                "geary field=A field=B joint=true weights=block:K",
                "getis field=A star=true weights=band:900km",
                "getis field=V weights=exponential binary=false",
                "joins field=K weights=delaunay",
                "joins field=K class=X",
                "losh field=A",
                "lee x=A y=B",
                "cross x=A y=B",
                "residuals y=A x=B x=P",
                "correlogram field=A",
                "correlogram field=A y=B",
                "panel x=V y=U",
                "panel x=V y=U dependence=time",
                "transitions field=V",
                "emerging field=V",
                "compare field=A weights=rook weights=power",
                "weights weights=knn:1 connect=true",
                "map field=A classes=sd",
                "map field=V classes=natural",
                "map field=K",
                "map field=N per=P",
                "simulate runs=2 permutations=19 rho=0.5 phi=0.5 k=1");
    }

    private static Result<?> run(String call) {
        Layer provinces = Layer.of(provinces());
        double[] a = Fields.numbers(provinces, "URBAN");
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("A", a),
                Column.of("B", Fields.numbers(provinces, "GRP_PC")),
                Column.of("N", Vectors.of(29, i -> Math.rint(a[i]))),
                Column.of("P", Vectors.of(29, i -> 900 + 37 * (i * i % 29) + i)),
                new Column.Computed("K", String.class, i -> a[i] > 55 ? "X" : i % 2 == 0 ? "Y" : "Z")));
        IntStream.range(0, 14).forEach(t -> {
            columns.add(Column.of("V" + (2001 + t), Vectors.of(29, i -> a[i] + t * (i % 7) + (i * t) % 5)));
            columns.add(Column.of("U" + (2001 + t), Vectors.of(29, i -> a[i] + (i * i + t) % 11)));
        });
        String[] words = call.split(" ");
        Options options = DEFAULTS;
        for (var given : Stream.of(words)
                .skip(1)
                .map(word -> word.split("="))
                .collect(Collectors.groupingBy(
                        pair -> pair[0], Collectors.mapping(pair -> pair[1], Collectors.toList())))
                .entrySet()) {
            options = options.set(given.getKey(), given.getValue().toArray(String[]::new));
        }
        return Moraine.run(
                words[0],
                new Layer(new Layer.Origin("L"), 29, columns, provinces.geometries(), provinces.crs(), null),
                options);
    }

    private static List<Figure> figures(Result<?> result, FigureOptions options) {
        List<Figure> figures = new ArrayList<>(List.of(Figures.plot(result, "all", options)));
        for (MapType type : MapType.values()) {
            try {
                figures.add(Figures.map(result, options.mapType(type)));
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("to map");
            }
        }
        return figures;
    }

    @ParameterizedTest
    @MethodSource("calls")
    void allTextIsTranslated(String call) throws IOException {
        for (Figure figure : figures(run(call), PLAIN.language("zh").withNorthArrow())) {
            List<String> texts = TEXT.matcher(svg(figure))
                    .results()
                    .map(text -> text.group(1))
                    .toList();
            assertThat(figure.warnings()).noneMatch(warning -> warning.contains("phrase") || warning.contains("boxes"));
            assertThat(texts).anyMatch(text -> text.matches(".*\\p{IsHan}.*")).noneMatch(text -> text.replaceAll(
                            "Getis|Ord|Lee|Delaunay|&\\w+;|\\bkm\\b|\\bln\\b", "")
                    .matches(".*[a-z]{2}.*"));
        }
    }

    @ParameterizedTest
    @MethodSource("calls")
    void inOneColumnTextStaysOnThePageAndAtSixPointsOrMore(String call) throws IOException {
        for (Figure figure : figures(run(call), PLAIN.printWidth(85).palette(Palette.GREY))) {
            var bytes = new ByteArrayOutputStream();
            figure.writePdf(bytes);
            try (PDDocument pdf = Loader.loadPDF(bytes.toByteArray())) {
                PDRectangle page = pdf.getPage(0).getMediaBox();
                assertThat(page.getWidth()).isCloseTo(85 / 25.4f * 72, within(0.2f));
                assertThat(pdf.getPage(0).getResources().getXObjectNames()).isEmpty();
                List<TextPosition> letters = new ArrayList<>();
                new PDFTextStripper() {
                    @Override
                    protected void processTextPosition(TextPosition letter) {
                        letters.add(letter);
                    }
                }.getText(pdf);
                assertThat(letters).isNotEmpty().allSatisfy(letter -> {
                    assertThat(letter.getFont().isEmbedded()).isTrue();
                    assertThat(letter.getTextMatrix().getScalingFactorX()).isGreaterThan(5.99f);
                    assertThat(letter.getTextMatrix().getTranslateX())
                            .as(letter.getUnicode())
                            .isBetween(0f, page.getWidth() - 1);
                    assertThat(letter.getTextMatrix().getTranslateY()).isBetween(0f, page.getHeight());
                });
            }
            assertThat(Pattern.compile("#(..)(..)(..)\"").matcher(svg(figure)).results())
                    .allMatch(rgb ->
                            rgb.group(1).equals(rgb.group(2)) && rgb.group(2).equals(rgb.group(3)));
        }
    }

    @ParameterizedTest
    @MethodSource("calls")
    void theReportExplainsEveryNumber(String call) {
        Result<?> result = run(call);
        String html = Figures.report(result, "", PLAIN);
        Outcome.of(result).presentation().numbers().forEach((name, value) -> assertThat(
                        html.contains("<dt>" + Markup.escape(name.toString()) + "</dt>\n<dd>"
                                + Markup.escape(value.toString()) + "</dd>\n<dd class=\"meaning\">"))
                .as(name.toString())
                .isTrue());
        assertThat(html.indexOf("<dt>Data</dt>"))
                .isBetween(html.indexOf("class=\"finding\""), html.indexOf("<h2>Maps and plots"));
        assertThat(html).doesNotContainPattern("[>\" M]NaN[<\" ]");
    }
}
