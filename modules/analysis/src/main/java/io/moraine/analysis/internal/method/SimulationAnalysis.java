package io.moraine.analysis.internal.method;

import io.moraine.InputException;
import io.moraine.analysis.SimulationSummary;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.study.Criterion;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.Testing;
import io.moraine.analysis.internal.view.Chart;
import io.moraine.analysis.internal.view.Story;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Vectors;
import io.moraine.spi.text.Words;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Dependence;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Shuffle;
import io.moraine.statistics.internal.Inference;
import io.moraine.statistics.internal.PowerStudy;
import io.moraine.statistics.internal.SpaceTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The power study of Fitriani and others on any layer, with the false-positive rate of each shuffle. */
public final class SimulationAnalysis {
    private static final double MOST_DATA_SETS = 2e7;

    private SimulationAnalysis() {}

    public static Outcome<SimulationSummary> run(Layer layer, Request request) {
        Study study = Study.withWeights(
                layer, request, request.find(Settings.FIELD).stream().toList());
        List<PowerStudy.Scenario> scenarios = new ArrayList<>();
        for (double k : request.get(Settings.K)) {
            for (double phi : request.get(Settings.PHI)) {
                for (double rho : request.get(Settings.RHO)) {
                    scenarios.add(new PowerStudy.Scenario(rho, phi, k, false));
                }
            }
        }
        int powered = scenarios.size();
        request.get(Settings.PHI).forEach(phi -> scenarios.add(new PowerStudy.Scenario(0, phi, Double.NaN, true)));
        int runs = request.get(Settings.RUNS).intValue();
        int periods = request.get(Settings.PERIODS).intValue();
        Criterion criterion = Criterion.of(request, Alternative.ABSOLUTE);
        var inference =
                new Inference(0, Testing.permutations(request), request.get(Settings.SEED), criterion.alternative());
        if (inference.global() == 0) {
            throw new InputException("A power study needs --permutations above 0.");
        }
        if (!criterion.isReachedBy(inference.global())) {
            study.sample().warn(criterion.tooFew(inference.global(), "no data set can be rejected"));
        }
        if ((double) scenarios.size() * runs > MOST_DATA_SETS) {
            throw new InputException("That makes more than " + Words.count((long) MOST_DATA_SETS, "data set")
                    + ". Use fewer scenarios or --runs.");
        }
        request.limits()
                .expectWork(4.0
                        * scenarios.size()
                        * runs
                        * periods
                        * ((double) study.size() * inference.global()
                                + study.matrix().raw().productCost()));
        boolean given = request.find(Settings.FIELD).isPresent();
        var weights = new SpaceTime(
                study.matrix(), Vectors.of(periods, t -> t + 1), request.get(Settings.LAG), Dependence.BOTH);
        List<PowerStudy.Power> power = new PowerStudy(
                        given ? study.values(0) : PowerStudy.randomMean(study.size(), inference.seed()),
                        weights,
                        Deviation.SAMPLE,
                        inference,
                        request.get(Settings.ALPHA))
                .run(scenarios, runs, study.workers());
        BiFunction<String, IntToDoubleFunction, Column> column =
                (name, part) -> Column.of(name, Vectors.of(scenarios.size(), part));
        study.table(Layer.table(
                "power",
                scenarios.size(),
                List.of(
                        new Column.Computed("DATA", String.class, s -> s < powered ? "generator" : "independent"),
                        column.apply("K", s -> scenarios.get(s).k()),
                        column.apply("PHI", s -> scenarios.get(s).phi()),
                        column.apply("RHO", s -> scenarios.get(s).rho()),
                        column.apply("REJ_UNIT", s -> power.get(s).unit()),
                        column.apply("REJ_PERIOD", s -> power.get(s).period()),
                        column.apply("MEAN_SCI", s -> power.get(s).meanIndex()))));
        List<PowerStudy.Power> nulls = power.subList(powered, power.size());
        var s = new SimulationSummary(
                powered,
                runs,
                periods,
                nulls.stream().mapToDouble(PowerStudy.Power::unit).max().orElseThrow(),
                nulls.stream().mapToDouble(PowerStudy.Power::period).max().orElseThrow());
        study.story()
                .caveat("This is the pPermutation of panel, whose finding follows the more cautious pRobust.")
                .convention("Initial mean", given ? study.name(0) : "standard normal draws")
                .convention("Test", criterion.describe(inference.global(), inference.seed()))
                .figure(
                        "Scenarios",
                        powered + ", each with " + Words.count(runs, "data set") + " of "
                                + Words.count(periods, "period"));
        for (Shuffle shuffle : Shuffle.values()) {
            study.story().plot(Words.option(shuffle), () -> request.get(Settings.K).stream()
                    .map(k -> curves(scenarios, power, k, shuffle))
                    .toList());
        }
        String finding = study.matrix().isUniform()
                ? "Every pair is linked equally, so these rates say nothing about neighbours."
                : "On unrelated series without spatial pattern, the paper's test rejected up to "
                        + Words.number(100 * s.falsePositiveUnit(), 3)
                        + "% of the time when whole series were shuffled, and up to "
                        + Words.number(100 * s.falsePositivePeriod(), 3)
                        + "% when each period was. The table gives its power in each scenario.";
        return study.finish(
                s,
                study.story()
                        .build("Power of the paper's panel test on " + layer.name(), finding, Story.Source.FITRIANI));
    }

    private static Chart curves(
            List<PowerStudy.Scenario> scenarios, List<PowerStudy.Power> power, double k, Shuffle shuffle) {
        Map<Double, List<Integer>> byPhi = IntStream.range(0, scenarios.size())
                .filter(s -> scenarios.get(s).k() == k)
                .boxed()
                .sorted(Comparator.comparingDouble(s -> scenarios.get(s).rho()))
                .collect(Collectors.groupingBy(s -> scenarios.get(s).phi(), TreeMap::new, Collectors.toList()));
        return new Chart(
                "Power, k = " + Words.number(k) + ", shuffled by " + Words.option(shuffle),
                "Spatial dependence ρ",
                "Data sets rejected (%)",
                Chart.Axes.LINEAR,
                byPhi.entrySet().stream()
                        .map(e -> new Chart.Series(
                                "φ " + Words.number(e.getKey()),
                                Chart.Mark.LINE_WITH_POINTS,
                                e.getValue().stream()
                                        .mapToDouble(s -> scenarios.get(s).rho())
                                        .toArray(),
                                e.getValue().stream()
                                        .map(power::get)
                                        .mapToDouble(p -> 100 * (shuffle == Shuffle.UNIT ? p.unit() : p.period()))
                                        .toArray()))
                        .toList());
    }
}
