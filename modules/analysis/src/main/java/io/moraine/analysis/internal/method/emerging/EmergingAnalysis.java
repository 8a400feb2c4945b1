package io.moraine.analysis.internal.method.emerging;

import io.moraine.InputException;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TestConventions;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.internal.study.TimeSeriesStudy;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.LocalScale;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.time.Period;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.statistics.EmergingHotSpots;
import io.moraine.statistics.EmergingSummary;
import io.moraine.statistics.HotSpotPattern;
import io.moraine.statistics.SpaceTime;
import io.moraine.statistics.Window;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Space-time Gi*, and the pattern that each feature's hot and cold spots make. */
public final class EmergingAnalysis implements Analysis<EmergingSummary> {
    private static final Option<Window> WINDOW = Option.choice(
                    "window", Window.values(), "Judge each value against its own period, or against all periods.")
            .byDefault("period");
    private static final Option<Double> LAG =
            StudyOptions.LAG.describedAs("How many earlier periods a neighbourhood takes in.");

    public static final Method<EmergingSummary> METHOD = Method.named("emerging", EmergingAnalysis::new)
            .help(
                    "Emerging hot spots: which are new, which persist and which fade?",
                    "states.geojson --table panel.csv --id STATE --time YEAR --field UNEMP --map spots.png")
            .requires(TimeSeriesStudy.FIELD)
            .takes(LAG, WINDOW)
            .takes(VariableOptions.ALL)
            .takes(WeightsOptions.ALL)
            .takes(
                    StudyOptions.PERMUTATIONS,
                    StudyOptions.SEED,
                    StudyOptions.ALPHA,
                    StudyOptions.CORRECTION,
                    StudyOptions.PREFIX)
            .table("periods", "The hot and cold spots of each period.")
            .table("bins", "Gi* of each feature in each period.")
            .plot("series", a -> List.of(a.tables().series()))
            .plot("counts", a -> List.of(a.tables().counts()))
            .process(
                    "EmergingHotSpots",
                    "Emerging hot spots",
                    "Adds the pattern of each feature's hot and cold spots over time, and the test of its trend.")
            .build();

    private static final double MOST_DRAWN = 1e8;

    private static final LocalScale TREND =
            new LocalScale(LocalScale.Kind.DIVERGING, 0, Message.of("Trend of Gi*, as z"));

    private final TimeSeriesStudy timeSeries;
    private final Study study;
    private final Request request;
    private final TestSettings testSettings;
    private final int permutations;
    private final EmergingHotSpots spots;

    private EmergingAnalysis(Layer layer, Request request) {
        this.request = request;
        timeSeries = TimeSeriesStudy.of(layer, request, 3);
        study = timeSeries.study();
        testSettings = new TestSettings(
                request.get(StudyOptions.ALPHA), Alternative.TWO_SIDED, request.get(StudyOptions.SEED));
        permutations = StudyOptions.plan(request).permutations();
        if (request.get(LAG) > 0) {
            timeSeries
                    .series()
                    .checkSpacing(
                            study.sample(),
                            "A neighbourhood reaches back by time, so it takes in fewer periods where they lie far apart.");
        }
        checkCost();
        SpaceTime weights = SpaceTime.of(
                        study.weights(),
                        timeSeries.periods().stream().mapToDouble(Period::step).toArray())
                .lag(reach());
        spots = EmergingHotSpots.of(timeSeries.values(), weights, request.get(WINDOW), study.inference());
    }

    private void checkCost() {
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
        request.expectWork(periods
                        * (4 * study.rawWeights().productCost()
                                + StudyOptions.plan(request).localSteps(study.rawWeights(), true))
                + periods * periods * (study.size() + groups * permutations));
    }

    private double reach() {
        return request.get(LAG) * timeSeries.series().usualGap();
    }

    private EmergingTables tables() {
        return new EmergingTables(timeSeries, spots, reach());
    }

    @Override
    public void addAttributes() {
        ResultAttributes out = study.attributes();
        int n = study.size();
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
        timeSeries.show(
                Message.of("Spots, by Gi*"),
                List.of(Category.HOT, Category.COLD, Category.NOT_SIGNIFICANT),
                t -> i -> Double.isNaN(timeSeries.values()[t][i])
                        ? Category.MISSING
                        : List.of(Category.COLD, Category.NOT_SIGNIFICANT, Category.HOT)
                                .get(1 + spots.spot(t, i)));
        double[] values = timeSeries.values()[last];
        DoubleSummaryStatistics present =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double spread = Math.sqrt(Arrays.stream(values)
                .filter(Double::isFinite)
                .map(value -> Math.pow(value - present.getAverage(), 2))
                .average()
                .orElseThrow());
        LocalView view = out.neighbourMeanView(
                timeSeries.series().slices().get(last).name(),
                Vectors.of(n, i -> (values[i] - present.getAverage()) / spread),
                spots.scores(last),
                trend,
                TREND,
                new LocalView.Tested(true, patterns, Message.of("Pattern")));
        study.presentation()
                .local(new LocalView(
                        timeSeries.series().name(),
                        view.ownLabel(),
                        Message.of(
                                "{0} in {1}",
                                "Gi*", timeSeries.periods().get(last).label()),
                        view.own(),
                        view.lag(),
                        Double.NaN,
                        trend,
                        TREND,
                        view.quadrants(),
                        view.tested()));
    }

    @Override
    public Outcome<EmergingSummary> describe() {
        EmergingSummary s = spots.summary();
        Correction correction = request.get(StudyOptions.CORRECTION);
        study.table(tables().periods());
        study.table(tables().bins());
        study.presentation()
                .unlisted("bins")
                .figure("Rising trends", Message.verbatim(Formatting.count(s.rising())))
                .figure("Falling trends", Message.verbatim(Formatting.count(s.falling())))
                .convention(
                        Topic.NEIGHBOURHOOD,
                        "the feature and its neighbours, in the period and {0} before it",
                        Formatting.number(request.get(LAG)))
                .convention(Topic.PATTERNS, "named as in Esri's Emerging Hot Spot Analysis")
                .convention(
                        Topic.STANDARDISED,
                        request.get(WINDOW) == Window.PERIOD
                                ? Message.of("within each period")
                                : Message.of("over all periods"))
                .convention(
                        Topic.TEST,
                        testSettings
                                .describe(permutations)
                                .append(", ", TestConventions.describe(correction))
                                .clause(permutations == 0 ? "" : "drawing whole series"))
                .caveat(
                        request.get(WINDOW) == Window.PERIOD
                                ? "Hot means high among the places of a period, so a spot can cool while its values rise."
                                : "Against all periods, growth makes early bins low and late ones high. Only those that are extreme among random neighbourhoods of all periods are marked, and the first periods, with less to sum, seldom are. A trend that all places share is not counted.");
        checkPermutations(correction, s);
        return study.finish(
                s,
                study.presentation()
                        .build(
                                Message.of(
                                                "Emerging hot spots of {0}",
                                                timeSeries.series().name())
                                        .append(", ", timeSeries.series().span()),
                                finding(s, correction),
                                Presentation.Source.ESRI));
    }

    private void checkPermutations(Correction correction, EmergingSummary s) {
        TestSettings strictest = correction == Correction.NONE
                ? testSettings
                : testSettings.sharedBy(spots.test().tests());
        if (permutations == 0) {
            study.sample()
                    .warn(
                            "Analytic p-values assume independent periods and little skew, and are far too small on series that persist. Leave out {--permutations 0}.");
        } else if (s.hot() + s.cold() == 0 && !strictest.isReachedBy(permutations)) {
            study.sample().warn(strictest.tooFew(permutations, Message.of("a lone hot spot cannot be significant")));
        }
    }

    private Message finding(EmergingSummary s, Correction correction) {
        if (study.weights().isUniform()) {
            return Message.of("Every neighbourhood is the whole layer, so no place can stand out.");
        }
        Categories patterns = study.view().categories();
        String found = PatternCategories.ALL.subList(0, PatternCategories.ALL.size() - 1).stream()
                .filter(pattern -> patterns.count(pattern) > 0)
                .map(pattern -> Formatting.count(patterns.count(pattern)) + " "
                        + PatternCategories.words(HotSpotPattern.values()[pattern.rank()]))
                .collect(Collectors.joining(", "));
        if (found.isEmpty()) {
            return Message.of(
                    "{0} shows no pattern of hot or cold spots in {1}.",
                    timeSeries.series().name(),
                    timeSeries.periods().get(s.periods() - 1).label());
        }
        int tested = PatternCategories.ALL.stream().mapToInt(patterns::count).sum();
        String template = correction == Correction.NONE
                ? "Spots of {0} as of {1}: {2} (uncorrected; chance alone would mark about {3})."
                : "Spots of {0} as of {1}: {2}.";
        return Message.of(
                        template,
                        timeSeries.series().name(),
                        timeSeries.periods().get(s.periods() - 1).label(),
                        found,
                        Formatting.number(testSettings.level() * tested, 2))
                .append(" ", study.sample().qualification());
    }
}
