package io.moraine.analysis.internal.method.compare;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.internal.weights.WeightsSpec;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Inference;
import io.moraine.statistics.LocalAssociation;
import io.moraine.statistics.Moran;
import io.moraine.statistics.support.Normality;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Ranks candidate weights by the two checks of Chen (2013): a small s_f, and normal residuals of the scatterplot. */
public final class CompareAnalysis implements Analysis<CompareAnalysis.Winners> {
    public static final Option<WeightsSpec> CANDIDATES = WeightsOptions.WEIGHTS
            .describedAs("Candidate weights, such as queen, power:2 or knn:5. Give two or more.")
            .repeated();

    public static final Method<Winners> METHOD = Method.named("compare", CompareAnalysis::new)
            .help(
                    "Rank candidate weights by the fit of the Moran scatterplot.",
                    "provinces.shp --field GRP_PC --weights queen --weights power")
            .product(Method.Product.TABLE)
            .requires(StudyOptions.FIELD, CANDIDATES)
            .takes(VariableOptions.ALL)
            .takes(WeightsOptions.DETAILS)
            .takes(StudyOptions.DEVIATION)
            .table("candidates", "A row for each candidate, the best first.")
            .plot(
                    "scatter",
                    a -> a.ranked.stream().map(c -> c.scatter(a.title(c))).toList())
            .plot("histogram", a -> a.ranked.stream()
                    .map(c -> Charts.residualHistogram(
                            Message.of("Residuals").append(", ", a.title(c)),
                            Charts.linked(c.moran().residuals(), c.study().weights())))
                    .toList())
            .process(
                    "CompareWeights", "Compare weights", "Ranks candidate weights by the fit of the Moran scatterplot.")
            .build();

    public record Winners(String best, String mostNormal) {}

    private record Candidate(Message name, Study study, Moran moran, Normality normality) {
        static Candidate of(Layer layer, Request request, WeightsSpec spec) {
            Study study = Study.withWeights(
                    layer, request.with(WeightsOptions.WEIGHTS, spec), List.of(request.get(StudyOptions.FIELD)));
            Inference analytic =
                    study.inference(Deviation.POPULATION).permutations(0).alternative(Alternative.TWO_SIDED);
            Moran moran = Autocorrelation.moran(study.values(0), study.weights(), analytic);
            return new Candidate(spec.label(), study, moran, Normality.of(moran.residuals()));
        }

        double standardError() {
            return moran.summary().standardError();
        }

        Chart scatter(Message title) {
            LocalAssociation local = moran.local();
            double[] scores = Charts.linked(local.scores(), study.weights());
            return new Chart(
                            title.clause("residual error {0}", Formatting.number(standardError())),
                            Message.of("{0}, standardised", study.name(0)),
                            Message.of("Spatial lag"),
                            Chart.Axes.QUADRANTS,
                            List.of(
                                    new Chart.Series(
                                            Message.EMPTY,
                                            Chart.Mark.POINTS,
                                            scores,
                                            Charts.linked(local.lags(), study.weights())),
                                    Charts.line(
                                            Message.of("Slope {0}", Formatting.number(local.slope())),
                                            scores,
                                            0,
                                            local.slope())))
                    .noting("The best fit comes first, by the standard error of the points about the line.")
                    .noting("Weights that average over many features fit well whatever the data.")
                    .noting(study.presentation().sentence(Topic.NORMALISATION));
        }
    }

    private final List<Candidate> ranked;
    private final List<String> byNormality;

    private CompareAnalysis(Layer layer, Request request) {
        if (request.all(CANDIDATES).size() < 2) {
            throw new InputException("Give {--weights} at least twice, as in {--weights queen} {--weights power}.");
        }
        ranked = request.all(CANDIDATES).stream()
                .map(spec -> Candidate.of(layer, request, spec))
                .sorted(fitting(Candidate::standardError))
                .toList();
        byNormality = ranked.stream()
                .sorted(fitting(c -> c.normality().jarqueBera()))
                .map(c -> c.name().toString())
                .toList();
    }

    /** In words, unless two candidates start with the same. */
    private Message title(Candidate candidate) {
        Function<Candidate, Message> words =
                c -> WeightsInternals.description(c.study().weights()).firstClause();
        return ranked.stream().map(words).distinct().count() == ranked.size()
                ? words.apply(candidate)
                : candidate.name();
    }

    /** Weights that link all pairs equally fit any data perfectly, so they come last. */
    private static Comparator<Candidate> fitting(ToDoubleFunction<Candidate> misfit) {
        return Comparator.comparing((Candidate c) -> c.study().weights().isUniform())
                .thenComparingDouble(misfit);
    }

    @Override
    public Outcome<Winners> describe() {
        Candidate best = ranked.get(0);
        Study study = best.study();
        passOnWarnings(study.sample());
        study.table(table());
        ranked.stream().skip(1).forEach(other -> other.study().addedLinks().ifPresent(links -> study.presentation()
                .convention(links.withHeading(Message.of("Added to {0}", other.name())))));
        study.presentation()
                .caveat(
                        "Weights that average over many features give a small s_f whatever the data, and testing with the winner overstates significance.");
        return study.finish(
                new Winners(best.name().toString(), byNormality.get(0)),
                study.presentation()
                        .build(
                                Message.of("Candidate weights for {0}", study.name(0)),
                                finding(best),
                                Presentation.Source.CHEN_2013));
    }

    private Message finding(Candidate best) {
        if (best.study().weights().isUniform()) {
            return Message.of("Every candidate links all pairs equally, so none can be preferred.");
        }
        List<String> tied = ranked.stream()
                .filter(c -> Math.abs(c.standardError() - best.standardError()) <= 1e-12)
                .map(c -> c.name().toString())
                .toList();
        return Message.of(
                "{0}{1} the Moran scatterplot best (s_f = {2}; Chen suggests below 0.15). The residuals are closest to normal under {3}.",
                String.join(" and ", tied),
                tied.size() == 1 ? Message.of(" fits") : Message.of(" fit"),
                Formatting.number(best.standardError()),
                byNormality.get(0));
    }

    private Layer table() {
        BiFunction<String, ToDoubleFunction<Candidate>, Column> column = (name, part) ->
                Column.of(name, ranked.stream().mapToDouble(part).toArray());
        return Layer.table(
                "candidates",
                ranked.size(),
                List.of(
                        Column.of(
                                "WEIGHTS",
                                String.class,
                                ranked.stream().map(c -> c.name().toString()).toList()),
                        new Column.Computed("RANK", Integer.class, k -> k + 1),
                        column.apply("STD_ERROR", Candidate::standardError),
                        column.apply("RSS", c -> c.moran().summary().residualSumOfSquares()),
                        Column.of(
                                "NORM_RANK",
                                Integer.class,
                                ranked.stream()
                                        .map(c -> byNormality.indexOf(c.name().toString()) + 1)
                                        .toList()),
                        column.apply("JB", c -> c.normality().jarqueBera()),
                        column.apply("JB_P", c -> c.normality().p()),
                        column.apply("MORAN_I", c -> c.moran().summary().moranI()),
                        column.apply("Z", c -> c.moran().summary().z()),
                        column.apply("P", c -> c.moran().summary().p()),
                        column.apply("LINKS", c -> (double) c.study().weights().links()),
                        column.apply("ISOLATES", c -> c.study().weights().isolates().length)));
    }

    private void passOnWarnings(SampleBuilder ofBest) {
        List<Message> known = ofBest.warnings(false);
        for (Candidate candidate : ranked.subList(1, ranked.size())) {
            candidate.study().sample().warnings(false).stream()
                    .filter(warning -> !known.contains(warning))
                    .forEach(warning -> ofBest.warn("{0}: {1}", candidate.name(), warning));
        }
        List<String> skewed = ranked.stream()
                .filter(c -> c.moran()
                        .test()
                        .approximation()
                        .filter(normal -> normal.isDistorted(0.025))
                        .isPresent())
                .map(c -> c.name().toString())
                .toList();
        if (!skewed.isEmpty()) {
            ofBest.warn(
                    "Under {0}, Moran's I is too skewed for the analytic P of the table, which can be far too small. moran gives a permutation test.",
                    Formatting.list(skewed));
        }
    }
}
