package io.moraine.analysis.internal.method.transitions;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.GlobalFinding;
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
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.LocalScale;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Quadrant;
import io.moraine.statistics.SpatialMarkov;
import io.moraine.statistics.TransitionSummary;
import io.moraine.statistics.Transitions;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.support.RawMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How features move among the quadrants of Moran's scatterplot, and among classes of value, over time. */
public final class TransitionsAnalysis implements Analysis<TimeSeriesStudy, Transitions, TransitionSummary> {
    private static final Option<Long> QUANTILES = Option.whole(
                    "quantiles", 2, 10, "The classes of the spatial Markov tables.")
            .byDefault("4");

    public static final Method<TransitionSummary> METHOD = Method.named("transitions", new TransitionsAnalysis())
            .help(
                    "Moves between quadrants over time, and spatial Markov tables: who changes, and with whom?",
                    "states.geojson --table panel.csv --id STATE --time YEAR --field UNEMP --map moves.png")
            .requires(TimeSeriesStudy.FIELD)
            .takes(QUANTILES)
            .takes(VariableOptions.ALL)
            .takes(WeightsOptions.ALL)
            .takes(StudyOptions.PERMUTATIONS, StudyOptions.SEED, StudyOptions.ALPHA, StudyOptions.PREFIX)
            .table("moves", "The moves between the quadrants of successive periods.")
            .table("markov", "The moves between classes of value, for each class of the neighbours.")
            .plot("paths", a -> List.of(TransitionCharts.of(a).paths()))
            .plot("ends", a -> List.of(TransitionCharts.of(a).ends()))
            .plot("markov", a -> TransitionCharts.of(a).markov())
            .plot("permutation", a -> TransitionCharts.of(a).permutations())
            .process(
                    "Transitions",
                    "Transitions",
                    "Adds the type of each feature's move between the quadrants of the first and the last period, and the length of its path.")
            .build();

    private TransitionsAnalysis() {}

    @Override
    public TimeSeriesStudy prepare(Layer layer, Request request, RunContext context) {
        var sample = new SampleBuilder(layer, request, context);
        TimeSeriesStudy timeSeries = TimeSeriesStudy.of(sample, 2);
        double[][] values = timeSeries.values();
        for (int t = 0; t < values.length; t++) {
            double[] present = Arrays.stream(values[t]).filter(Double::isFinite).toArray();
            if (Vectors.isConstant(present)) {
                throw new InputException(timeSeries.series().slices().get(t).name()
                        + " is constant, so it has no quadrants. Choose the other periods with {--period}.");
            }
        }
        timeSeries.series().checkSpacing(sample, "Moves over different lengths of time are counted together.");
        RawMatrix weights = timeSeries.study().rawWeights();
        int permutations = timeSeries.study().plan().series(weights, timeSeries.values().length);
        context.expectWork(5.0 * (permutations + 2) * timeSeries.values().length * weights.productCost());
        // The test has one tail, but no opposite direction to leave untested.
        return timeSeries.withGlobalTest(Alternative.ABSOLUTE, permutations);
    }

    @Override
    public Transitions compute(TimeSeriesStudy timeSeries, Workers workers) {
        Study study = timeSeries.study();
        int quantiles = study.request().get(QUANTILES).intValue();
        return Transitions.of(timeSeries.values(), study.weights(), quantiles, study.inference(workers));
    }

    @Override
    public Conclusion conclude(TimeSeriesStudy timeSeries, Transitions transitions) {
        Study study = timeSeries.study();
        return study.globalPermutations() == 0
                ? Conclusion.UNTESTED
                : study.testSettings()
                        .conclude(transitions.markov().test(), Conclusion.DEPENDENT, Conclusion.DEPENDENT);
    }

    /** Returns the type of each feature's move. */
    private static Categories addLocalResults(
            OutcomeBuilder outcome, TimeSeriesStudy timeSeries, Transitions transitions) {
        ResultAttributes out = outcome.attributes();
        int last = timeSeries.values().length - 1;

        IntFunction<Category> type =
                i -> transitions.move(i).map(MoveCategories::type).orElse(Category.MISSING);
        Categories types = out.classes("MOVE_TYPE", MoveCategories.TYPES, type);
        Column length = out.local("PATH_LEN", transitions.pathLengths());
        out.local("TORTUOSITY", transitions.tortuosities());
        out.quadrants("QUAD_FIRST", transitions.scores(0), transitions.lags(0));
        double[] x = transitions.scores(last);
        double[] y = transitions.lags(last);
        Categories quadrants = out.quadrants("QUAD_LAST", x, y);
        Series series = timeSeries.series();
        Message across =
                Message.of("{0}, standardised", series.slices().get(last).name());
        IntFunction<IntFunction<Category>> inPeriod =
                t -> ResultAttributes.quadrantOf(transitions.scores(t), transitions.lags(t));
        timeSeries.show(outcome, Message.of("Quadrants"), Category.QUADRANTS, inPeriod);
        var scatter = new LocalView.Scatter(
                across, out.unwritten(x), Message.of("Spatial lag"), out.unwritten(y), Double.NaN, quadrants);
        var moves = new LocalView.Tested(false, types, Message.of("From the first period to the last"));
        Message subject = series.name().append(", ", series.span());
        outcome.presentation().local(new LocalView(subject, scatter, length, LocalScale.SEQUENTIAL, moves));
        return types;
    }

    @Override
    public Outcome<TransitionSummary> present(
            TimeSeriesStudy timeSeries, Transitions transitions, Conclusion conclusion, RunContext context) {
        OutcomeBuilder outcome = timeSeries.newOutcome("Transitions of {0}", conclusion, context);
        Categories types = addLocalResults(outcome, timeSeries, transitions);
        TransitionSummary s = transitions.summary();
        SpatialMarkov markov = transitions.markov();
        outcome.table(MoveCategories.table(transitions));
        outcome.table(MarkovTable.of(markov));
        TestSettings settings = outcome.study().testSettings();
        int permutations = outcome.study().globalPermutations();
        Message draws = Message.of(
                permutations == 1 ? "{0} permutation of whole series" : "{0} permutations of whole series",
                Formatting.count(permutations));
        Message test = settings.withSeed(draws).append(", ", TestSettings.atMost(settings.alpha()));
        Message scale = markov.isRelative()
                ? Message.of("relative to each period's mean")
                : Message.of("of each period's standard scores").clause("as some values are negative");
        Message classes = Message.of("{0} quantiles of all periods", markov.classes());
        Series series = timeSeries.series();
        outcome.presentation()
                .finding(movement(series, transitions, types).append(" ", dependence(outcome, series.name(), markov)))
                // The map and the paths do not show the Markov tables, so their test is no headline for them.
                .headline(null)
                .sources(Presentation.Source.REY)
                .number("Moves", "{0}", Formatting.count(s.moves()))
                .number("Cohesion", s.cohesion())
                .number("Flux", s.flux())
                .number("Mobility", s.mobility())
                .number("Likelihood ratio", s.likelihoodRatio())
                .p("p, Markov", s.pMarkov())
                .convention(Topic.CLASSES, classes.append(", ", scale))
                .convention(Topic.GLOBAL_TEST, permutations == 0 ? Message.of("none") : test)
                .caveat(
                        "Quadrants are not tested: a feature near the mean changes them by noise. Any spatial clustering lets the neighbours' class foretell a move, so the Markov test is no proof of spillover.");
        return outcome.build(s);
    }

    private static Message movement(Series series, Transitions transitions, Categories types) {
        TransitionSummary s = transitions.summary();
        long stayed = Stream.of(Quadrant.values())
                .mapToLong(quadrant -> transitions.count(quadrant, quadrant))
                .sum();

        return Message.of(
                "Of {0} from one period to the next, {1}% stay in their quadrant. From {2}: {3}.",
                Message.count(s.moves(), "move"),
                Formatting.number(100.0 * (double) stayed / (double) s.moves(), 3),
                series.span(),
                MoveCategories.TYPES.stream()
                        .filter(type -> types.count(type) > 0)
                        .map(type -> Formatting.count(types.count(type)) + " of type " + type.label() + " ("
                                + MoveCategories.words(type) + ")")
                        .collect(Collectors.joining(", ")));
    }

    private static Message dependence(OutcomeBuilder outcome, Message name, SpatialMarkov markov) {
        if (outcome.study().globalPermutations() == 0) {
            return Message.of("Without permutations, the Markov tables are not tested.");
        }

        Message found = Message.of("How {0} changes class depends on the class of the neighbours", name);
        Message noun = Message.of("dependence of its moves on the class of the neighbours");
        var templates = new FindingTemplates(found, found, Message.of("{0} shows", name), noun, noun, noun);
        Headline ratio =
                Headline.of("", Message.of("likelihood ratio {0}", Formatting.number(markov.likelihoodRatio())));
        return new GlobalFinding(outcome, "Give {--permutations 999}.").of(templates, ratio, markov.test());
    }
}
