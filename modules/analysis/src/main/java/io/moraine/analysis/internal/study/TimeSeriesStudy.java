package io.moraine.analysis.internal.study;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.sample.SplitRegions;
import io.moraine.analysis.internal.sample.TotalRow;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.time.Period;
import io.moraine.statistics.Alternative;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A study of one variable in all its periods. A missing value leaves its feature out of that period alone.
 *
 * @param values by period, then by feature that takes part
 */
public record TimeSeriesStudy(Study study, Series series, List<Study.Variable> byPeriod, double[][] values) {
    public static final Option<String> FIELD = StudyOptions.FIELD
            .describedAs(
                    "The variable: a field of the long table, the name of columns without their period, or those columns by a pattern or one by one.")
            .repeated();

    /** Reads the variable and builds the weights. The global test is still to be planned. */
    public static TimeSeriesStudy of(SampleBuilder sample, int fewestPeriods) {
        Request request = sample.request();
        List<String> names = request.atLeastOne(FIELD);
        Series all = new Variables(sample).overTime(List.of(names)).get(0);
        sample.expectValues((long) all.slices().size() * sample.rows().length);
        List<Study.Variable> periods = new ArrayList<>();
        List<Message> sparse = new ArrayList<>();
        for (Study.Variable period : Study.Variable.of(all.slices())) {
            if (Arrays.stream(period.values()).filter(Double::isFinite).count() >= Study.FEWEST) {
                periods.add(period);
            } else {
                sparse.add(period.name());
            }
        }
        if (!sparse.isEmpty()) {
            sample.warn("Left out for having fewer than four values: {0}.", Formatting.list(sparse));
        }
        if (periods.size() < fewestPeriods) {
            throw new InputException("This analysis needs at least " + fewestPeriods + " periods, and " + all.name()
                    + " has " + periods.size() + ".");
        }
        double[] mean =
                Series.meanOf(periods.stream().map(Study.Variable::values).toList());
        sample.removeMissing(row -> Double.isNaN(mean[row]), "any value of {0}", all.name());
        TotalRow.check(sample, all.name(), mean);
        SplitRegions.check(sample, List.of(mean));
        StudyBuilder builder = new StudyBuilder(sample, List.of()).weigh();
        Study study =
                builder.checkCircularity(all.name(), sample.analysed(mean)).build();
        int[] gapped = sample.rowsWhere(row -> periods.stream().anyMatch(period -> Double.isNaN(period.values()[row])));
        if (gapped.length > 0) {
            sample.warn(
                    "Left out of the periods in which they lack a value of {0}: {1} ({2}).",
                    all.name(), Message.count(gapped.length, "feature"), sample.names(gapped));
        }
        Series series = all.with(periods.stream().map(Study.Variable::slice).toList());
        double[][] values = new double[periods.size()][];
        Arrays.setAll(values, t -> sample.analysed(periods.get(t).values()));
        return new TimeSeriesStudy(study, series, List.copyOf(periods), values);
    }

    public TimeSeriesStudy withGlobalTest(Alternative alternative, int permutations) {
        Study tested = study.withGlobalTest(TestSettings.fixed(study.request(), alternative), permutations);
        return new TimeSeriesStudy(tested, series, byPeriod, values);
    }

    /** Starts an outcome with the variable, its periods, and a title whose template takes its name. */
    public OutcomeBuilder newOutcome(String title, Conclusion conclusion, RunContext context) {
        var outcome = new OutcomeBuilder(study, conclusion, context);
        outcome.presentation()
                .title(Message.of(title, series.name()).append(", ", series.span()))
                .choropleth(Choropleths.of(study.sample(), series.name(), byPeriod))
                .number("Periods", "{0} ({1})", values.length, series.span());
        return outcome;
    }

    public List<Period> periods() {
        return series.periods();
    }

    /** Adds classes that a report steps through, by period and then feature. */
    public void show(
            OutcomeBuilder outcome, Message name, List<Category> classes, IntFunction<IntFunction<Category>> category) {
        if (study.size() <= Choropleth.MOST_STEPPED) {
            List<Period> periods = periods();
            List<Choropleth.Frame> frames = new ArrayList<>();
            for (int t = 0; t < values.length; t++) {
                Column column = outcome.attributes().unwritten(classes, category.apply(t));
                frames.add(new Choropleth.Frame(periods.get(t).label(), Message.EMPTY, column));
            }
            outcome.presentation().choropleth(Choropleth.ofClasses(name, frames));
        }
    }
}
