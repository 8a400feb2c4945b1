package io.moraine.analysis.internal.method.compare;

import io.moraine.InputException;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TableBuilder;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.internal.weights.WeightsSpec;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Evidence;
import io.moraine.statistics.Inference;
import io.moraine.statistics.LocalAssociation;
import io.moraine.statistics.Moran;
import io.moraine.statistics.support.Normality;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Ranks candidate weights by the two checks of Chen (2013): a small s_f, and normal residuals of the scatterplot. */
public final class CompareAnalysis
        implements Analysis<List<CompareAnalysis.Candidate>, List<CompareAnalysis.Fit>, CompareAnalysis.Winners> {
    public static final Option<WeightsSpec> CANDIDATES = WeightsOptions.WEIGHTS
            .describedAs("Candidate weights, such as queen, power:2 or knn:5. Give two or more.")
            .repeated();

    public static final Method<Winners> METHOD = Method.named("compare", new CompareAnalysis())
            .help(
                    "Rank candidate weights by the fit of the Moran scatterplot.",
                    "provinces.shp --field GRP_PC --weights queen --weights power")
            .product(Method.Product.TABLE)
            .requires(StudyOptions.FIELD, CANDIDATES)
            .takes(VariableOptions.ALL)
            .takes(WeightsOptions.DETAILS)
            .takes(StudyOptions.DEVIATION)
            .table("candidates", "A row for each candidate, the best first.")
            .plot("scatter", a -> a.result().stream()
                    .map(c -> c.scatter(title(c, a.result()), a.presentation()))
                    .toList())
            .plot("histogram", a -> a.result().stream()
                    .map(c -> Charts.residualHistogram(
                            Message.of("Residuals").append(", ", title(c, a.result())),
                            Charts.linked(c.moran().residuals(), c.study().weights())))
                    .toList())
            .process(
                    "CompareWeights", "Compare weights", "Ranks candidate weights by the fit of the Moran scatterplot.")
            .build();

    public record Winners(String best, String mostNormal) {}

    /** Some weights, with the warnings that building them raised. */
    record Candidate(Message name, Study study, List<Message> warnings) {}

    /** How well the scatterplot of a candidate fits its line. */
    record Fit(Candidate candidate, Moran moran, Normality normality) {
        Study study() {
            return candidate.study();
        }

        String name() {
            return candidate.name().toString();
        }

        double standardError() {
            return moran.summary().standardError();
        }

        boolean isSkewed() {
            Evidence.Approximation normal = moran.test().approximation().orElse(null);
            return normal != null && normal.isDistorted(0.025);
        }

        Chart scatter(Message title, Presentation presentation) {
            Study study = study();
            LocalAssociation local = moran.local();
            double[] scores = Charts.linked(local.scores(), study.weights());
            Message heading = title.clause("residual error {0}", Formatting.number(standardError()));
            Chart frame = Chart.of(heading, Message.of("{0}, standardised", study.name(0)), Message.of("Spatial lag"));
            return Charts.lagged(frame, scores, Charts.linked(local.lags(), study.weights()), local.slope())
                    .noting("The best fit comes first, by the standard error of the points about the line.")
                    .noting("Weights that average over many features fit well whatever the data.")
                    .noting(presentation.sentence(Topic.NORMALISATION));
        }
    }

    private CompareAnalysis() {}

    @Override
    public List<Candidate> prepare(Layer layer, Request request, RunContext context) {
        if (request.all(CANDIDATES).size() < 2) {
            throw new InputException("Give {--weights} at least twice, as in {--weights queen} {--weights power}.");
        }
        List<Candidate> candidates = new ArrayList<>();
        for (WeightsSpec spec : request.all(CANDIDATES)) {
            RunContext own = context.branch();
            StudyBuilder study = StudyBuilder.read(
                    layer, request.with(WeightsOptions.WEIGHTS, spec), own, List.of(StudyOptions.FIELD));
            study.weigh().standardise(Deviation.POPULATION);
            candidates.add(new Candidate(spec.label(), study.build(), own.warnings(false)));
        }
        return candidates;
    }

    /** Returns the best fit first. */
    @Override
    public List<Fit> compute(List<Candidate> candidates, Workers workers) {
        List<Fit> fits = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Study study = candidate.study();
            Inference analytic = study.inference(workers).permutations(0).alternative(Alternative.TWO_SIDED);
            Moran moran = Autocorrelation.moran(study.values(0), study.weights(), analytic);
            fits.add(new Fit(candidate, moran, Normality.of(moran.residuals())));
        }
        fits.sort(fitting(Fit::standardError));
        return fits;
    }

    @Override
    public Conclusion conclude(List<Candidate> candidates, List<Fit> ranked) {
        return Conclusion.UNTESTED;
    }

    /** Names a candidate by the start of its description, or as it was typed if two descriptions start alike. */
    private static Message title(Fit fit, List<Fit> all) {
        Function<Fit, Message> words = c -> c.study().links().description().firstClause();
        boolean distinct = all.stream().map(words).distinct().count() == all.size();
        return distinct ? words.apply(fit) : fit.candidate().name();
    }

    /** Weights that link all pairs equally fit any data perfectly, so they come last. */
    private static Comparator<Fit> fitting(ToDoubleFunction<Fit> misfit) {
        return Comparator.comparing((Fit c) -> c.study().weights().isUniform()).thenComparingDouble(misfit);
    }

    @Override
    public Outcome<Winners> present(
            List<Candidate> candidates, List<Fit> ranked, Conclusion conclusion, RunContext context) {
        Fit best = ranked.get(0);
        var outcome = new OutcomeBuilder(best.study(), conclusion, context);
        List<String> byNormality = ranked.stream()
                .sorted(fitting(c -> c.normality().jarqueBera()))
                .map(Fit::name)
                .toList();
        outcome.table(table(ranked, byNormality));
        List<Message> known = best.candidate().warnings();
        known.forEach(context::warn);
        for (Fit other : ranked.subList(1, ranked.size())) {
            other.candidate().warnings().stream()
                    .filter(warning -> !known.contains(warning))
                    .forEach(warning -> context.warn("{0}: {1}", other.name(), warning));
            other.study().conventions().stream()
                    .filter(convention -> convention.topic() == Topic.ADDED_LINKS)
                    .forEach(links -> outcome.presentation()
                            .convention(links.withHeading(Message.of("Added to {0}", other.name()))));
        }
        warnOfSkew(ranked, context);
        outcome.presentation()
                .title("Candidate weights for {0}", best.study().name(0))
                .finding(finding(ranked, byNormality.get(0)))
                .caveat(
                        "Weights that average over many features give a small s_f whatever the data, and testing with the winner overstates significance.")
                .sources(Presentation.Source.CHEN_2013);
        return outcome.build(new Winners(best.name(), byNormality.get(0)));
    }

    private static Message finding(List<Fit> ranked, String mostNormal) {
        Fit best = ranked.get(0);
        if (best.study().weights().isUniform()) {
            return Message.of("Every candidate links all pairs equally, so none can be preferred.");
        }
        List<String> tied = ranked.stream()
                .filter(c -> Math.abs(c.standardError() - best.standardError()) <= 1e-12)
                .map(Fit::name)
                .toList();
        return Message.of(
                "{0} {1} the Moran scatterplot best (s_f = {2}; Chen suggests below 0.15). The residuals are closest to normal under {3}.",
                String.join(" and ", tied),
                Message.of(tied.size() == 1 ? "fits" : "fit"),
                Formatting.number(best.standardError()),
                mostNormal);
    }

    private static Layer table(List<Fit> ranked, List<String> byNormality) {
        return new TableBuilder<>(ranked)
                .texts("WEIGHTS", Fit::name)
                .counts("RANK", c -> ranked.indexOf(c) + 1L)
                .numbers("STD_ERROR", Fit::standardError)
                .numbers("RSS", c -> c.moran().summary().residualSumOfSquares())
                .counts("NORM_RANK", c -> byNormality.indexOf(c.name()) + 1L)
                .numbers("JB", c -> c.normality().jarqueBera())
                .numbers("JB_P", c -> c.normality().p())
                .numbers("MORAN_I", c -> c.moran().summary().moranI())
                .numbers("Z", c -> c.moran().summary().z())
                .numbers("P", c -> c.moran().summary().p())
                .numbers("LINKS", c -> (double) c.study().weights().links())
                .numbers("ISOLATES", c -> c.study().weights().isolates().length)
                .build("candidates");
    }

    private static void warnOfSkew(List<Fit> ranked, RunContext context) {
        List<String> skewed =
                ranked.stream().filter(Fit::isSkewed).map(Fit::name).toList();
        if (!skewed.isEmpty()) {
            context.warn(
                    "Under {0}, Moran's I is too skewed for the analytic P of the table, which can be far too small. moran gives a permutation test.",
                    Formatting.list(skewed));
        }
    }
}
