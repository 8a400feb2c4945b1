package io.moraine.analysis.internal.method.emerging;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.internal.study.TimeSeriesStudy;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.LocalScale;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.statistics.EmergingHotSpots;
import io.moraine.statistics.EmergingSummary;
import io.moraine.statistics.HotSpotPattern;
import io.moraine.statistics.SpaceTime;
import io.moraine.statistics.Window;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Space-time Gi*, and the pattern that each feature's hot and cold spots make. */
public final class EmergingAnalysis implements Analysis<TimeSeriesStudy, EmergingHotSpots, EmergingSummary> {
    private static final Option<Window> WINDOW = Option.choice(
                    "window", Window.values(), "Judge each value against its own period, or against all periods.")
            .byDefault("period");
    private static final Option<Double> LAG =
            StudyOptions.LAG.describedAs("How many earlier periods a neighbourhood takes in.");

    public static final Method<EmergingSummary> METHOD = Method.named("emerging", new EmergingAnalysis())
            .help(
                    "Emerging hot spots: which are new, which persist and which fade?",
                    "states.geojson --table panel.csv --id STATE --time YEAR --field UNEMP --map spots.png")
            .requires(TimeSeriesStudy.FIELD)
            .takes(LAG, WINDOW)
            .takes(VariableOptions.ALL)
            .takes(WeightsOptions.ALL)
            .takes(StudyOptions.PERMUTATIONS, StudyOptions.SEED, StudyOptions.ALPHA)
            .takes(StudyOptions.CORRECTION, StudyOptions.PREFIX)
            .table("periods", "The hot and cold spots of each period.")
            .table("bins", "Gi* of each feature in each period.")
            .plot("series", a -> List.of(tables(a.data(), a.result()).series(a.presentation())))
            .plot("counts", a -> List.of(tables(a.data(), a.result()).counts(a.presentation())))
            .process(
                    "EmergingHotSpots",
                    "Emerging hot spots",
                    "Adds the pattern of each feature's hot and cold spots over time, and the test of its trend.")
            .build();

    private static final double MOST_DRAWN = 1e8;

    private static final LocalScale TREND =
            new LocalScale(LocalScale.Kind.DIVERGING, 0, Message.of("Trend of Gi*, as z"));

    private EmergingAnalysis() {}

    @Override
    public TimeSeriesStudy prepare(Layer layer, Request request, RunContext context) {
        var sample = new SampleBuilder(layer, request, context);
        TimeSeriesStudy timeSeries = TimeSeriesStudy.of(sample, 3).withGlobalTest(Alternative.TWO_SIDED, 0);
        if (request.get(LAG) > 0) {
            String effect =
                    "A neighbourhood reaches back by time, so it takes in fewer periods where they lie far apart.";
            timeSeries.series().checkSpacing(sample, effect);
        }
        checkCost(timeSeries, context);
        return timeSeries;
    }

    private static void checkCost(TimeSeriesStudy timeSeries, RunContext context) {
        Study study = timeSeries.study();
        int permutations = study.plan().permutations();
        double periods = timeSeries.values().length;
        IntSummaryStatistics sizes = IntStream.range(0, study.size())
                .map(study.weights()::neighbourCount)
                .distinct()
                .summaryStatistics();
        if (permutations * (4 * periods + sizes.getMax()) > MOST_DRAWN) {
            throw new InputException("With these periods and weights, at most "
                    + Formatting.count((long) (MOST_DRAWN / (4 * periods + sizes.getMax())), "permutation")
                    + " can be held.");
        }
        double groups = study.rawWeights().hasEqualRows() ? (double) sizes.getCount() : sizes.getMax();
        context.expectWork(
                periods * (4 * study.rawWeights().productCost() + study.plan().localSteps(study.rawWeights(), true))
                        + periods * periods * (study.size() + groups * permutations));
    }

    /** How far back in time a neighbourhood goes. */
    private static double reach(TimeSeriesStudy timeSeries) {
        return timeSeries.study().request().get(LAG) * timeSeries.series().usualGap();
    }

    @Override
    public EmergingHotSpots compute(TimeSeriesStudy timeSeries, Workers workers) {
        Study study = timeSeries.study();
        double[] times = timeSeries.series().steps();
        SpaceTime weights = SpaceTime.of(study.weights(), times).lag(reach(timeSeries));
        return EmergingHotSpots.of(timeSeries.values(), weights, study.request().get(WINDOW), study.inference(workers));
    }

    @Override
    public Conclusion conclude(TimeSeriesStudy timeSeries, EmergingHotSpots spots) {
        return timeSeries.study().weights().isUniform() ? Conclusion.UNTESTED : Conclusion.LOCAL;
    }

    private static EmergingTables tables(TimeSeriesStudy timeSeries, EmergingHotSpots spots) {
        return new EmergingTables(timeSeries, spots, reach(timeSeries));
    }

    /** Returns the pattern of each feature. */
    private static Categories addLocalResults(
            OutcomeBuilder outcome, TimeSeriesStudy timeSeries, EmergingHotSpots spots) {
        ResultAttributes out = outcome.attributes();
        int n = outcome.study().size();
        int last = timeSeries.values().length - 1;
        List<int[]> own = IntStream.range(0, n).mapToObj(spots::spots).toList();
        Categories patterns = out.classes("PATTERN", PatternCategories.ALL, i -> spots.pattern(i)
                .map(PatternCategories::of)
                .orElse(Category.MISSING));
        IntFunction<double[]> share = side -> Vectors.of(n, i -> Arrays.stream(own.get(i))
                .map(spot -> spot == side ? 1 : 0)
                .average()
                .orElse(Double.NaN));
        out.local("HOT_SHARE", share.apply(1));
        out.local("COLD_SHARE", share.apply(-1));
        Column trend = out.local("TREND_Z", spots.trendScores());
        out.local("TREND_P", spots.trendP());
        List<Category> classes = List.of(Category.HOT, Category.COLD, Category.NOT_SIGNIFICANT);
        List<Category> bySide = List.of(Category.COLD, Category.NOT_SIGNIFICANT, Category.HOT);
        IntFunction<IntFunction<Category>> inPeriod =
                t -> i -> Double.isNaN(timeSeries.values()[t][i]) ? Category.MISSING : bySide.get(1 + spots.spot(t, i));
        timeSeries.show(outcome, Message.of("Spots, by Gi*"), classes, inPeriod);
        double[] values = timeSeries.values()[last];
        double[] present = Arrays.stream(values).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(present).average().orElse(0);
        DoubleStream squares = Arrays.stream(present).map(value -> Math.pow(value - mean, 2));
        double spread = Math.sqrt(squares.average().orElseThrow());
        Series series = timeSeries.series();
        double[] scores = Vectors.of(n, i -> (values[i] - mean) / spread);
        Message up = Message.of("{0} in {1}", "Gi*", series.slices().get(last).label());
        LocalView.Scatter scatter = out.scatter(series.slices().get(last).name(), scores, up, spots.scores(last));
        var tested = new LocalView.Tested(true, patterns, Message.of("Pattern"));
        outcome.presentation().local(new LocalView(series.name(), scatter, trend, TREND, tested));
        return patterns;
    }

    @Override
    public Outcome<EmergingSummary> present(
            TimeSeriesStudy timeSeries, EmergingHotSpots spots, Conclusion conclusion, RunContext context) {
        OutcomeBuilder outcome = timeSeries.newOutcome("Emerging hot spots of {0}", conclusion, context);
        Categories patterns = addLocalResults(outcome, timeSeries, spots);
        Request request = outcome.study().request();
        TestSettings testSettings = outcome.study().testSettings();
        int permutations = outcome.study().plan().permutations();
        EmergingSummary s = spots.summary();
        Correction correction = request.get(StudyOptions.CORRECTION);
        outcome.table(tables(timeSeries, spots).periods());
        outcome.table(tables(timeSeries, spots).bins());
        Message test = testSettings.describe(permutations).append(", ", TestSettings.describe(correction));
        boolean byPeriod = request.get(WINDOW) == Window.PERIOD;
        String neighbourhood = "the feature and its neighbours, in the period and {0} before it";
        outcome.presentation()
                .finding(finding(outcome, timeSeries, patterns))
                .sources(Presentation.Source.ESRI)
                .unlisted("bins")
                .number("Rising trends", "{0}", Formatting.count(s.rising()))
                .number("Falling trends", "{0}", Formatting.count(s.falling()))
                .convention(Topic.NEIGHBOURHOOD, neighbourhood, Formatting.number(request.get(LAG)))
                .convention(Topic.PATTERNS, "named as in Esri's Emerging Hot Spot Analysis")
                .convention(Topic.STANDARDISED, byPeriod ? "within each period" : "over all periods")
                .convention(Topic.TEST, test.clause(permutations == 0 ? "" : "drawing whole series"))
                .caveat(
                        byPeriod
                                ? "Hot means high among the places of a period, so a spot can cool while its values rise."
                                : "Against all periods, growth makes early bins low and late ones high. Only those that are extreme among random neighbourhoods of all periods are marked, and the first periods, with less to sum, seldom are. A trend that all places share is not counted.");
        int tests = correction == Correction.NONE ? 1 : spots.test().tests();
        TestSettings strictest = testSettings.sharedBy(tests);
        if (permutations == 0) {
            context.warn(
                    "Analytic p-values assume independent periods and little skew, and are far too small on series that persist. Leave out {--permutations 0}.");
        } else if (s.hot() + s.cold() == 0 && !strictest.isReachedBy(permutations)) {
            context.warn(strictest.tooFew(permutations, "a lone hot spot cannot be significant"));
        }
        return outcome.build(s);
    }

    private static Message finding(OutcomeBuilder outcome, TimeSeriesStudy timeSeries, Categories patterns) {
        if (outcome.conclusion() == Conclusion.UNTESTED) {
            return Message.of("Every neighbourhood is the whole layer, so no place can stand out.");
        }
        Study study = outcome.study();
        Message name = timeSeries.series().name();
        String last = timeSeries.periods().get(timeSeries.values().length - 1).label();
        Message found = Message.EMPTY;
        for (HotSpotPattern pattern : HotSpotPattern.values()) {
            int count = patterns.count(PatternCategories.of(pattern));
            if (pattern != HotSpotPattern.NONE && count > 0) {
                found = found.clause("{0} " + PatternCategories.words(pattern), Formatting.count(count));
            }
        }
        if (found.isEmpty()) {
            return Message.of("{0} shows no pattern of hot or cold spots in {1}.", name, last);
        }
        double byChance = study.testSettings().level()
                * PatternCategories.ALL.stream().mapToInt(patterns::count).sum();
        String template = study.request().get(StudyOptions.CORRECTION) == Correction.NONE
                ? "Spots of {0} as of {1}: {2} (uncorrected; chance alone would mark about {3})."
                : "Spots of {0} as of {1}: {2}.";
        return Message.of(template, name, last, found, Formatting.number(byChance, 2))
                .append(" ", study.qualification());
    }
}
