package io.moraine.analysis.internal.study;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.sample.SplitRegions;
import io.moraine.analysis.internal.sample.TotalRow;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.time.Period;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A study of one variable in all its periods. A missing cell leaves its feature out of that period alone.
 *
 * @param values by period, then by feature that takes part
 */
public record TimeSeriesStudy(Study study, Series series, double[][] values) {
    public static final Option<String> FIELD = StudyOptions.FIELD
            .describedAs(
                    "The variable: a field of the long table, the name of columns without their period, or those columns by a pattern or one by one.")
            .repeated();

    public static TimeSeriesStudy of(Layer layer, Request request, int fewestPeriods) {
        var sample = new SampleBuilder(layer, request);
        Series all = new Variables(sample)
                .overTime(List.of(request.atLeastOne(FIELD)))
                .get(0);
        request.limits().expectFeatures((long) all.slices().size() * sample.rows().length);
        List<Study.Variable> read =
                all.slices().stream().map(Study.Variable::of).toList();
        Map<Boolean, List<Study.Variable>> usable = read.stream()
                .collect(Collectors.partitioningBy(period ->
                        Arrays.stream(period.values()).filter(Double::isFinite).count() >= Study.FEWEST));
        List<Study.Variable> periods = usable.getOrDefault(true, List.of());
        if (periods.size() < read.size()) {
            sample.warn(
                    "Left out for having fewer than four values: {0}.",
                    Formatting.list(usable.getOrDefault(false, List.of()).stream()
                            .map(Study.Variable::name)
                            .toList()));
        }
        if (periods.size() < fewestPeriods) {
            throw new InputException("This analysis needs at least " + fewestPeriods + " periods, and " + all.name()
                    + " has " + periods.size() + ".");
        }
        double[] mean =
                Series.meanOf(periods.stream().map(Study.Variable::values).toList());
        sample.removeMissing(row -> Double.isNaN(mean[row]), Message.of("any value of {0}", all.name()));
        TotalRow.check(sample, all.name(), mean);
        SplitRegions.check(sample, List.of(mean));
        Study study = Study.withWeights(sample, List.of(), Study.FEWEST);
        study.requireLinks();
        int[] rows = sample.rows();
        study.checkCircularity(all.name(), Vectors.of(rows.length, i -> mean[rows[i]]));
        int[] gapped = Arrays.stream(rows)
                .filter(row -> periods.stream().anyMatch(period -> Double.isNaN(period.values()[row])))
                .toArray();
        if (gapped.length > 0) {
            sample.warn(
                    "Left out of the periods in which they lack a value of {0}: {1} ({2}).",
                    all.name(), Message.count(gapped.length, "feature"), sample.names(gapped));
        }
        Series series = all.with(periods.stream().map(Study.Variable::slice).toList());
        study.presentation().choropleth(Choropleths.of(sample, all.name(), periods));
        study.presentation().figure("Periods", Message.of("{0} ({1})", periods.size(), series.span()));
        return new TimeSeriesStudy(
                study,
                series,
                periods.stream()
                        .map(period -> Vectors.of(rows.length, i -> period.values()[rows[i]]))
                        .toArray(double[][]::new));
    }

    public List<Period> periods() {
        return series.periods();
    }

    /** Adds classes that a report steps through, by period and then feature. */
    public void show(Message name, List<Category> classes, IntFunction<IntFunction<Category>> category) {
        if (study.size() <= Choropleth.MOST_STEPPED) {
            List<Period> periods = periods();
            study.presentation()
                    .choropleth(Choropleth.ofClasses(
                            name,
                            IntStream.range(0, values.length)
                                    .mapToObj(t -> new Choropleth.Frame(
                                            periods.get(t).label(),
                                            Message.EMPTY,
                                            study.attributes().unwritten(classes, category.apply(t))))
                                    .toList()));
        }
    }
}
