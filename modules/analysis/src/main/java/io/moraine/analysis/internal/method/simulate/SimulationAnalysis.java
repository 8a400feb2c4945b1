package io.moraine.analysis.internal.method.simulate;

import io.moraine.InputException;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TableBuilder;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Presented;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.NumberText;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.PowerStudy;
import io.moraine.statistics.Shuffle;
import io.moraine.statistics.SpaceTime;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The power study of Fitriani and others on any layer, with the false-positive rate of each shuffle. */
public final class SimulationAnalysis
        implements Analysis<SimulationAnalysis.Design, List<PowerStudy.Power>, SimulationAnalysis.Rates> {
    private static final Option<List<Double>> RHO = numbers(
                    "rho", r -> true, "numbers", "Strengths of spatial dependence.")
            .byDefault("-0.9,-0.5,-0.1,0.1,0.5,0.9");
    private static final Option<List<Double>> PHI = numbers(
                    "phi", p -> Math.abs(p) < 1, "numbers between -1 and 1", "Strengths of time dependence.")
            .byDefault("-0.9,-0.5,-0.1,0.1,0.5,0.9");
    private static final Option<List<Double>> K = numbers(
                    "k",
                    k -> k > 0,
                    "positive numbers",
                    "Noise variances, as multiples of the variance of the initial mean.")
            .byDefault("2,1,0.5");
    private static final Option<Long> PERIODS =
            Option.whole("periods", 1, 1000, "Periods in each data set.").byDefault("12");
    private static final Option<Long> RUNS =
            Option.whole("runs", 1, 100_000, "Data sets for each scenario.").byDefault("500");

    public static final Method<Rates> METHOD = Method.named("simulate", new SimulationAnalysis())
            .help(
                    "Measure the power and false-positive rate of the paper's panel test.",
                    "states.geojson --rho 0.1,0.5 --phi 0.5 --k 1 --runs 100")
            .product(Method.Product.TABLE)
            .takes(
                    StudyOptions.FIELD.describedAs("The field that gives the initial mean. Default: normal draws."),
                    RHO,
                    PHI,
                    K,
                    PERIODS,
                    RUNS,
                    StudyOptions.LAG)
            .takes(VariableOptions.ALL)
            .takes(WeightsOptions.ALL)
            .takes(StudyOptions.TESTS)
            .table("power", "A row for each scenario.")
            .plot("unit", a -> curves(a, Shuffle.UNIT))
            .plot("period", a -> curves(a, Shuffle.PERIOD))
            .process(
                    "PanelPower",
                    "Power of the panel test",
                    "Simulates how often the paper's panel test rejects on these features.")
            .build();

    private static final double MOST_DATA_SETS = 2e7;

    public record Rates(int scenarios, int runs, int periods, double falsePositiveUnit, double falsePositivePeriod) {}

    /** The scenarios end with one without any dependence for each φ. */
    record Design(Study study, List<PowerStudy.Scenario> scenarios, int runs, int periods) {}

    private SimulationAnalysis() {}

    @Override
    public Design prepare(Layer layer, Request request, RunContext context) {
        List<Option<String>> field =
                request.find(StudyOptions.FIELD).isPresent() ? List.of(StudyOptions.FIELD) : List.of();
        Study study = StudyBuilder.read(layer, request, context, field).weigh().build();
        List<PowerStudy.Scenario> scenarios = new ArrayList<>();
        for (double k : request.get(K)) {
            for (double phi : request.get(PHI)) {
                request.get(RHO).forEach(rho -> scenarios.add(new PowerStudy.Scenario(rho, phi, k, false)));
            }
        }
        request.get(PHI).forEach(phi -> scenarios.add(new PowerStudy.Scenario(0, phi, Double.NaN, true)));
        Study tested = study.withGlobalTest(
                TestSettings.of(request, Alternative.ABSOLUTE), study.plan().permutations());
        int runs = request.get(RUNS).intValue();
        int periods = request.get(PERIODS).intValue();
        var design = new Design(tested, scenarios, runs, periods);
        check(design, context);
        return design;
    }

    @Override
    public List<PowerStudy.Power> compute(Design design, Workers workers) {
        Study study = design.study();
        SpaceTime weights = SpaceTime.of(study.weights(), Vectors.of(design.periods(), t -> t + 1))
                .lag(study.request().get(StudyOptions.LAG));
        PowerStudy power = study.variables().isEmpty()
                ? PowerStudy.of(weights, study.inference(workers))
                : PowerStudy.of(study.values(0), weights, study.inference(workers));
        return power.run(design.scenarios(), design.runs());
    }

    @Override
    public Conclusion conclude(Design design, List<PowerStudy.Power> power) {
        return Conclusion.UNTESTED;
    }

    private static Option<List<Double>> numbers(String name, DoublePredicate valid, String kind, String description) {
        Function<String, Double> number =
                item -> NumberText.require(item, valid, "give " + kind + ", separated by commas");
        Function<String, List<Double>> parser =
                text -> Arrays.stream(text.split(",", -1)).map(number).toList();
        return Option.of(name, "X,X...", parser, description);
    }

    private static void check(Design design, RunContext context) {
        Study study = design.study();
        int permutations = study.globalPermutations();
        double dataSets = (double) design.scenarios().size() * design.runs();
        if (permutations == 0) {
            throw new InputException("A power study needs {--permutations} above 0.");
        }
        if (!study.testSettings().isReachedBy(permutations)) {
            context.warn(study.testSettings().tooFew(permutations, "no data set can be rejected"));
        }
        if (dataSets > MOST_DATA_SETS) {
            throw new InputException("That makes more than " + Formatting.count((long) MOST_DATA_SETS, "data set")
                    + ". Use fewer scenarios or {--runs}.");
        }
        double perPeriod =
                (double) study.size() * permutations + study.rawWeights().productCost();
        context.expectWork(4 * dataSets * design.periods() * perPeriod);
    }

    @Override
    public Outcome<Rates> present(
            Design design, List<PowerStudy.Power> power, Conclusion conclusion, RunContext context) {
        Study study = design.study();
        var outcome = new OutcomeBuilder(study, conclusion, context);
        int powered = design.scenarios().size() - study.request().get(PHI).size();
        List<PowerStudy.Power> nulls = power.subList(powered, power.size());
        double byUnit = nulls.stream().mapToDouble(PowerStudy.Power::unit).max().orElseThrow();
        double byPeriod =
                nulls.stream().mapToDouble(PowerStudy.Power::period).max().orElseThrow();
        var s = new Rates(powered, design.runs(), design.periods(), byUnit, byPeriod);
        outcome.table(table(design.scenarios(), power));
        String layer = study.sample().layer().name();
        Message mean = study.variables().isEmpty() ? Message.of("standard normal draws") : study.name(0);
        Message runs = Message.count(s.runs(), "data set");
        outcome.presentation()
                .title("Power of the paper's panel test on {0}", layer)
                .sources(Presentation.Source.FITRIANI)
                .caveat("This is the pPermutation of panel, whose finding follows the more cautious pRobust.")
                .convention(Topic.INITIAL_MEAN, mean)
                .convention(Topic.TEST, study.testSettings().describe(study.globalPermutations()))
                .number("Scenarios", "{0}, each with {1} of {2}", powered, runs, Message.count(s.periods(), "period"));
        Message finding = study.weights().isUniform()
                ? Message.of("Every pair is linked equally, so these rates say nothing about neighbours.")
                : Message.of(
                        "On unrelated series without spatial pattern, the paper's test rejected up to {0}% of the time when whole series were shuffled, and up to {1}% when each period was. The table gives its power in each scenario.",
                        Formatting.number(100 * s.falsePositiveUnit(), 3),
                        Formatting.number(100 * s.falsePositivePeriod(), 3));
        outcome.presentation().finding(finding);
        return outcome.build(s);
    }

    private static Layer table(List<PowerStudy.Scenario> scenarios, List<PowerStudy.Power> power) {
        return TableBuilder.numbered(scenarios.size())
                .texts("DATA", s -> scenarios.get(s).independent() ? "independent" : "generator")
                .numbers("K", s -> scenarios.get(s).k())
                .numbers("PHI", s -> scenarios.get(s).phi())
                .numbers("RHO", s -> scenarios.get(s).rho())
                .numbers("REJ_UNIT", s -> power.get(s).unit())
                .numbers("REJ_PERIOD", s -> power.get(s).period())
                .numbers("MEAN_SCI", s -> power.get(s).meanIndex())
                .build("power");
    }

    private static List<Chart> curves(Presented<Design, List<PowerStudy.Power>> run, Shuffle shuffle) {
        return run.data().study().request().get(K).stream()
                .map(k -> curves(run.data().scenarios(), run.result(), k, shuffle))
                .toList();
    }

    private static Chart curves(
            List<PowerStudy.Scenario> scenarios, List<PowerStudy.Power> power, double k, Shuffle shuffle) {
        Map<Double, List<Integer>> byPhi = IntStream.range(0, scenarios.size())
                .filter(s -> scenarios.get(s).k() == k)
                .boxed()
                .sorted(Comparator.comparingDouble(s -> scenarios.get(s).rho()))
                .collect(Collectors.groupingBy(s -> scenarios.get(s).phi(), TreeMap::new, Collectors.toList()));
        Message title = Message.of("Power")
                .clause("{0} = {1}", "k", Formatting.number(k))
                .clause("shuffled by " + Formatting.option(shuffle));
        Message up = Message.of("{0} ({1})", Message.of("Data sets rejected"), "%");
        Chart chart = Chart.of(title, Message.of("Spatial dependence ρ"), up);
        ToDoubleFunction<PowerStudy.Power> percent = p -> 100 * (shuffle == Shuffle.UNIT ? p.unit() : p.period());
        for (Map.Entry<Double, List<Integer>> line : byPhi.entrySet()) {
            List<Integer> own = line.getValue();
            double[] x = Vectors.of(own.size(), s -> scenarios.get(own.get(s)).rho());
            double[] y = own.stream().map(power::get).mapToDouble(percent).toArray();
            chart = chart.add(Message.of("φ {0}", Formatting.number(line.getKey())), Chart.Mark.LINE_WITH_POINTS, x, y);
        }
        return chart;
    }
}
