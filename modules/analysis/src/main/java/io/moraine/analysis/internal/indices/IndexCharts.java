package io.moraine.analysis.internal.indices;

import io.moraine.analysis.support.view.Chart;
import io.moraine.layer.support.time.Period;
import io.moraine.support.text.Message;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Plots an index against time, or against the fields. A point that is not significant is hollow. */
record IndexCharts(IndexWording statistic, List<IndexRow> rows) {
    /** Under one kind of weights the variables share a chart, and under several each has its own. */
    List<Chart> trend() {
        boolean oneWeights = IndexRow.by(rows, IndexRow::weights).size() == 1;
        return IndexRow.by(rows, row -> oneWeights ? row.variable().isEmpty() : row.variable()).stream()
                .map(this::chart)
                .toList();
    }

    private Chart chart(List<IndexRow> part) {
        boolean byVariable = IndexRow.by(part, IndexRow::variable).size() > 1;
        boolean timed = part.get(0).period() != null;
        List<Message> fields = part.stream().map(IndexRow::field).distinct().toList();

        List<Message> weights = part.stream().map(IndexRow::weights).distinct().toList();
        // Side by side, so that equal values do not hide each other.
        ToDoubleFunction<IndexRow> place = row -> row.period() != null
                ? row.period().step()
                : fields.indexOf(row.field()) + 0.08 * (weights.indexOf(row.weights()) - (weights.size() - 1) / 2.0);
        boolean titled = !byVariable && IndexRow.by(rows, IndexRow::variable).size() > 1;
        Chart chart = Chart.of("", timed ? "Period" : "", statistic.title())
                .titled(titled ? part.get(0).variable() : Message.EMPTY);
        for (List<IndexRow> line : IndexRow.lines(part)) {
            Message own = byVariable ? line.get(0).variable() : line.get(0).weights();
            Message name = IndexRow.lines(rows).size() == 1 ? Message.of("Significant") : own;
            chart = chart.add(series(name, timed ? Chart.Mark.LINE_WITH_POINTS : Chart.Mark.DOTS, line, place));
        }
        List<IndexRow> hollow =
                part.stream().filter(row -> !row.isSignificant()).toList();
        chart = chart.add(series(Message.of("Not significant"), Chart.Mark.HOLLOW, hollow, place));
        // Without the expectation in view, a small change would fill the plot.
        DoubleSummaryStatistics range = part.stream().mapToDouble(place).summaryStatistics();
        double margin = timed ? 0 : 0.4;
        DoubleStream expectations = part.stream().map(IndexRow::numbers).mapToDouble(IndexRow.Numbers::expected);
        double expected = expectations.filter(Double::isFinite).average().orElse(Double.NaN);
        double[] ends = {range.getMin() - margin, range.getMax() + margin};
        chart = chart.add("Expected by chance", Chart.Mark.LINE, ends, new double[] {expected, expected});
        List<Period> periods =
                part.stream().map(IndexRow::period).filter(Objects::nonNull).toList();
        return timed ? chart.over(periods) : chart.named(fields);
    }

    private static Chart.Series series(
            Message name, Chart.Mark mark, List<IndexRow> line, ToDoubleFunction<IndexRow> place) {
        double[] indices =
                line.stream().mapToDouble(row -> row.numbers().index()).toArray();
        return new Chart.Series(name, mark, line.stream().mapToDouble(place).toArray(), indices);
    }
}
