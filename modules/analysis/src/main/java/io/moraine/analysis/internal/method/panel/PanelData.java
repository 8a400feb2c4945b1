package io.moraine.analysis.internal.method.panel;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.support.Request;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.NumberText;
import io.moraine.layer.support.time.Period;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Two variables in the same periods, by row of the layer. */
record PanelData(Series x, Series y, List<Period> periods, List<Study.Variable> variables) {
    /**
     * Reads the panel, and settles what becomes of units that lack a value. The variables are x in each period, then y.
     */
    static PanelData read(SampleBuilder sample) {
        Request request = sample.request();
        List<Series> both = new Variables(sample)
                .overTime(List.of(List.of(request.get(StudyOptions.X)), List.of(request.get(StudyOptions.Y))));
        List<Period> periods = both.get(both.get(0).timeline() == null ? 1 : 0).periods();
        if (both.stream().anyMatch(one -> one.timeline() != null && !Arrays.equals(one.steps(), steps(periods)))) {
            throw new InputException("The two variables must cover the same periods, but the columns are "
                    + names(both.get(0)) + " and " + names(both.get(1)) + ".");
        }
        List<Study.Variable> variables = both.stream()
                .flatMap(series -> periods.stream()
                        .map(period -> Study.Variable.of(series.in(period).orElseThrow())))
                .toList();
        IntFunction<List<String>> gaps = row -> IntStream.range(0, periods.size())
                .filter(t -> Double.isNaN(variables.get(t).values()[row]
                        + variables.get(periods.size() + t).values()[row]))
                .mapToObj(t -> periods.get(t).label())
                .toList();
        int[] incomplete = sample.rowsWhere(row -> !gaps.apply(row).isEmpty());
        if (incomplete.length > 0 && request.get(PanelOptions.UNBALANCED) == PanelOptions.Unbalanced.ERROR) {
            IntFunction<String> lacking = row -> sample.name(row) + " (" + Formatting.list(gaps.apply(row)) + ")";
            throw new InputException("The panel is unbalanced. Values are missing for "
                    + Formatting.list(incomplete.length, k -> lacking.apply(incomplete[k]))
                    + ". Fill them in, or give {--unbalanced drop} to leave out "
                    + Formatting.count(incomplete.length, "unit") + ".");
        }
        sample.removeMissing(row -> Arrays.binarySearch(incomplete, row) >= 0, "a complete series");
        return new PanelData(both.get(0), both.get(1), periods, variables);
    }

    private static String names(Series series) {
        return series.slices().stream().map(slice -> slice.name().toString()).collect(Collectors.joining(", "));
    }

    private static double[] steps(List<Period> periods) {
        return periods.stream().mapToDouble(Period::step).toArray();
    }

    double[] times() {
        return steps(periods);
    }

    String period(int t) {
        return periods.get(t).label();
    }

    /** What the lag counts; empty for plain numbers. */
    String unit() {
        return Objects.requireNonNull(x.timeline() == null ? y.timeline() : x.timeline())
                .unit();
    }

    /** The periods as a column, which is numeric if all their labels are numbers. */
    Column column() {
        return periods.stream().map(Period::label).allMatch(NumberText::isPlain)
                ? Column.of("PERIOD", Vectors.of(periods.size(), t -> Double.parseDouble(period(t))))
                : Period.column("PERIOD", periods);
    }
}
