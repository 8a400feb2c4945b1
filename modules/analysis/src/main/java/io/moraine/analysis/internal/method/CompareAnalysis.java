package io.moraine.analysis.internal.method;

import io.moraine.InputException;
import io.moraine.analysis.CompareSummary;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.request.WeightsSpec;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.analysis.internal.study.Sample;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.view.Chart;
import io.moraine.analysis.internal.view.Charts;
import io.moraine.analysis.internal.view.Story;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Words;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.internal.Inference;
import io.moraine.statistics.internal.LocalAssociation;
import io.moraine.statistics.internal.Moran;
import io.moraine.statistics.internal.Normality;
import io.moraine.statistics.internal.Skew;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** Ranks candidate weights by the two checks of Chen (2013): a small s_f, and normal residuals of the scatterplot. */
public final class CompareAnalysis {
    private record Candidate(String name, Study study, Moran moran, Normality normality) {}

    private CompareAnalysis() {}

    public static Outcome<CompareSummary> run(Layer layer, Request request) {
        List<WeightsSpec> specifications = request.all(Settings.CANDIDATES);
        if (specifications.size() < 2) {
            throw new InputException("Give --weights at least twice, as in --weights queen --weights power.");
        }
        List<Candidate> ranked = specifications.stream()
                .map(spec -> {
                    Study study = Study.withWeights(
                            layer, request.with(Settings.WEIGHTS, spec.text()), List.of(request.get(Settings.FIELD)));
                    Moran moran = Moran.of(
                            study.values(0), study.matrix(), study.deviation(Deviation.POPULATION), Inference.ANALYTIC);
                    return new Candidate(spec.text(), study, moran, Normality.of(moran.residuals()));
                })
                .sorted(fitting(c -> c.moran().summary().standardError()))
                .toList();
        List<String> byNormality = ranked.stream()
                .sorted(fitting(c -> c.normality().jarqueBera()))
                .map(Candidate::name)
                .toList();
        BiFunction<String, ToDoubleFunction<Candidate>, Column> column = (name, part) ->
                Column.of(name, ranked.stream().mapToDouble(part).toArray());
        Candidate best = ranked.get(0);
        Study study = best.study();
        passOnWarnings(ranked, study.sample());
        study.table(Layer.table(
                "candidates",
                ranked.size(),
                List.of(
                        new Column.Computed(
                                "WEIGHTS", String.class, k -> ranked.get(k).name()),
                        new Column.Computed("RANK", Integer.class, k -> k + 1),
                        column.apply("STD_ERROR", c -> c.moran().summary().standardError()),
                        column.apply("RSS", c -> c.moran().summary().residualSumOfSquares()),
                        new Column.Computed(
                                "NORM_RANK",
                                Integer.class,
                                k -> byNormality.indexOf(ranked.get(k).name()) + 1),
                        column.apply("JB", c -> c.normality().jarqueBera()),
                        column.apply("JB_P", c -> c.normality().p()),
                        column.apply("MORAN_I", c -> c.moran().summary().moranI()),
                        column.apply("Z", c -> c.moran().summary().z()),
                        column.apply("P", c -> c.moran().summary().p()),
                        column.apply(
                                "LINKS", c -> (double) c.study().matrix().raw().links()),
                        column.apply("ISOLATES", c -> c.study().matrix().isolates()))));
        study.story()
                .caveat(
                        "Weights that average over many features give a small s_f whatever the data, and testing with the winner overstates significance.")
                .plot(
                        "scatter",
                        () -> ranked.stream().map(CompareAnalysis::scatter).toList())
                .plot("histogram", () -> ranked.stream()
                        .map(c -> Charts.residualHistogram(
                                "Residuals, " + c.name(), c.moran().residuals()))
                        .toList());
        double least = best.moran().summary().standardError();
        List<String> tied = ranked.stream()
                .filter(c -> Math.abs(c.moran().summary().standardError() - least) <= 1e-12)
                .map(Candidate::name)
                .toList();
        String finding = study.matrix().isUniform()
                ? "Every candidate links all pairs equally, so none can be preferred."
                : String.join(" and ", tied) + (tied.size() == 1 ? " fits" : " fit")
                        + " the Moran scatterplot best (s_f = "
                        + Words.number(best.moran().summary().standardError())
                        + "; Chen suggests below 0.15). The residuals are closest to normal under " + byNormality.get(0)
                        + ".";
        return study.finish(
                new CompareSummary(best.name(), byNormality.get(0)),
                study.story().build("Candidate weights for " + study.name(0), finding, Story.Source.CHEN_2013));
    }

    /** Weights that link all pairs equally fit any data perfectly, so they come last. */
    private static Comparator<Candidate> fitting(ToDoubleFunction<Candidate> misfit) {
        return Comparator.comparing((Candidate c) -> c.study().matrix().isUniform())
                .thenComparingDouble(misfit);
    }

    private static void passOnWarnings(List<Candidate> ranked, Sample ofBest) {
        List<String> known = ofBest.warnings(false);
        for (Candidate candidate : ranked.subList(1, ranked.size())) {
            candidate.study().sample().warnings(false).stream()
                    .filter(warning -> !known.contains(warning))
                    .forEach(warning -> ofBest.warn(candidate.name() + ": " + warning));
        }
        List<String> skewed = ranked.stream()
                .filter(c -> Skew.distorts(c.moran().test().skewness(), 0.025))
                .map(Candidate::name)
                .toList();
        if (!skewed.isEmpty()) {
            ofBest.warn(
                    "Under " + Words.list(skewed)
                            + ", Moran's I is too skewed for the analytic P of the table, which can be far too small. moran gives a permutation test.");
        }
    }

    private static Chart scatter(Candidate candidate) {
        LocalAssociation local = candidate.moran().local();
        return new Chart(
                candidate.name() + ", s_f "
                        + Words.number(candidate.moran().summary().standardError()),
                candidate.study().name(0) + ", standardised",
                "Spatial lag",
                Chart.Axes.QUADRANTS,
                List.of(
                        new Chart.Series("", Chart.Mark.POINTS, local.own(), local.lag()),
                        Charts.line("Slope " + Words.number(local.global()), local.own(), 0, local.global())));
    }
}
