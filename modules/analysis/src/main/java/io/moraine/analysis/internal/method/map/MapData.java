package io.moraine.analysis.internal.method.map;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.Codebook;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.sample.TotalRow;
import io.moraine.analysis.internal.study.Choropleths;
import io.moraine.analysis.internal.study.Classification;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.TimeSeriesStudy;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The prepared data of a choropleth.
 *
 * @param values by period, then by row of the layer. A text is held as its place among the names
 * @param names the field's own values, if each is to be a class; else none
 */
record MapData(Study study, Series series, List<double[]> values, List<String> names) {
    static final Option<Classification> CLASSES = Option.of(
            "classes",
            "SCHEME",
            Classification::parse,
            "quantile:N, equal:N, natural:N, sd:N, unique, or breaks such as 10,20,50. Default: five quantiles, parted at 0 if both signs are common; natural:5 where ties leave under four classes; unique for text.");

    private static final int MOST_VALUES = 36;
    private static final int FEW = 12;

    static MapData read(SampleBuilder sample) {
        Request request = sample.request();
        List<String> fields = request.atLeastOne(TimeSeriesStudy.FIELD);
        boolean unique = request.find(CLASSES)
                .map(chosen -> chosen.kind() == Classification.Kind.UNIQUE)
                .orElseGet(() -> holdsText(sample.layer(), request, fields.get(0)));
        if (unique && !isUnchanged(request)) {
            throw new InputException(
                    "A map of each value takes the field as it is, without {--per}, {--transform} or {--minus}.");
        }
        var book = new Codebook(sample);
        List<Series> found = new Variables(sample, unique ? book : sample).all(fields);
        if (found.size() > 1) {
            throw new InputException("A map shows one variable, but got "
                    + Formatting.list(found.stream().map(Series::name).toList()) + ".");
        }
        Series series = found.get(0);
        sample.expectValues((long) series.slices().size() * sample.layer().size());
        List<double[]> read = series.slices().stream()
                .map(slice -> Choropleths.shown(Study.Variable.of(slice)))
                .toList();
        sample.removeMissing(
                row -> read.stream().allMatch(period -> Double.isNaN(period[row])), "a value of {0}", series.name());
        Study study = new StudyBuilder(sample, List.of()).build();
        if (!unique) {
            TotalRow.check(sample, series.name(), read.get(0));
            return new MapData(study, series, read, List.of());
        }
        List<Integer> codes =
                book.inOrder(Arrays.stream(Choropleths.sorted(read)).mapToInt(code -> (int) code));
        if (codes.size() > MOST_VALUES) {
            throw new InputException(
                    series.name() + " has " + Formatting.count(codes.size()) + " different values, and a map can tell "
                            + MOST_VALUES + " apart. To name features, use {--label}.");
        }
        DoubleUnaryOperator place = code -> Double.isNaN(code) ? code : codes.indexOf((int) code);
        List<double[]> places = read.stream()
                .map(period -> Arrays.stream(period).map(place).toArray())
                .toList();
        return new MapData(study, series, places, codes.stream().map(book::name).toList());
    }

    private static boolean isUnchanged(Request request) {
        return VariableOptions.ALL.stream()
                .noneMatch(option -> !option.equals(CommonOptions.PERIOD) && request.isChosen(option));
    }

    /** Digits count as text if they are stored so and are few, as codes are. */
    private static boolean holdsText(Layer layer, Request request, String field) {
        for (Layer table : Stream.concat(request.find(CommonOptions.TABLE).stream(), Stream.of(layer))
                .toList()) {
            Column column = Fields.find(table, field).orElse(null);
            if (column != null) {
                Stream<@Nullable String> texts =
                        IntStream.range(0, table.size()).mapToObj(column::text);
                return !Fields.holdsNumbers(column, table.size())
                        || (!column.isNumeric()
                                && isUnchanged(request)
                                && texts.distinct().limit(FEW + 1).count() <= FEW);
            }
        }
        return false;
    }
}
