package io.moraine.analysis.internal.method.correlogram;

import io.moraine.InputException;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.GlobalFinding;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TableBuilder;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Presented;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.DistanceUnit;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.Length;
import io.moraine.statistics.Correlogram;
import io.moraine.statistics.CorrelogramSummary;
import io.moraine.statistics.CurveTest;
import io.moraine.statistics.support.PowerLaw;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Autocorrelation or cross-correlation as a function of distance. */
public final class CorrelogramAnalysis
        implements Analysis<CorrelogramData, CorrelogramAnalysis.Curves, CorrelogramSummary> {
    public static final Method<CorrelogramSummary> METHOD = Method.named("correlogram", new CorrelogramAnalysis())
            .help(
                    "Correlation against distance: how far does it reach?",
                    "provinces.shp --field GRP_PC --step 200km --plot acf.png")
            .product(Method.Product.TABLE)
            .requires(StudyOptions.FIELD)
            .takes(StudyOptions.Y.describedAs("A second field, for the cross-correlation function."))
            .takes(VariableOptions.ALL)
            .takes(RingOptions.ALL)
            .takes(StudyOptions.DEVIATION)
            .takes(StudyOptions.PERMUTATIONS, StudyOptions.SEED, StudyOptions.ALPHA)
            .takes(WeightsOptions.MEASURING)
            .table("correlogram", "A row for each distance.")
            .plot("acf", captioned(CorrelogramCharts::cumulative))
            .plot("density", captioned(CorrelogramCharts::density))
            .plot("ratio", captioned(CorrelogramCharts::ratio))
            .plot("scaling", captioned(CorrelogramCharts::scaling))
            .plot("functions", captioned(CorrelogramCharts::functions))
            .plot("rings", captioned(CorrelogramCharts::rings))
            .process(
                    "Correlogram",
                    "Correlogram",
                    "Tabulates autocorrelation, or cross-correlation with y, against distance.")
            .build();

    /** {@code widest} describes the band of the last distance, which stands for the weights. */
    record Curves(
            Correlogram correlogram, CorrelogramSummary summary, CorrelogramBounds bounds, Outcome.Links widest) {}

    private CorrelogramAnalysis() {}

    @Override
    public CorrelogramData prepare(Layer layer, Request request, RunContext context) {
        return CorrelogramData.read(layer, request, context);
    }

    @Override
    public Curves compute(CorrelogramData data, Workers workers) {
        Study study = data.study();
        Correlogram correlogram = data.isCross()
                ? Correlogram.of(
                        study.values(0), study.values(1), data.places(), data.rings(), study.inference(workers))
                : Correlogram.of(study.values(0), data.places(), data.rings(), study.inference(workers));
        Outcome.Links widest = widestBand(data, correlogram.pairs());
        CorrelogramSummary summary = study.request()
                .find(RingOptions.SCALING)
                .map(ends -> summaryOver(data, correlogram, ends))
                .orElseGet(correlogram::summary);
        return new Curves(correlogram, summary, new CorrelogramBounds(correlogram, summary.band()), widest);
    }

    @Override
    public Conclusion conclude(CorrelogramData data, Curves curves) {
        TestSettings settings = data.study().testSettings();
        return settings.conclude(curves.correlogram().test(), Conclusion.DEPENDENT, Conclusion.DEPENDENT);
    }

    private static Outcome.Links widestBand(CorrelogramData data, double[] pairs) {
        Study study = data.study();
        long links = (long) pairs[pairs.length - 1] - (study.request().get(RingOptions.DIAGONAL) ? study.size() : 0);
        if (links == 0) {
            throw new InputException("No two features are within " + data.unit().format(data.reach())
                    + " of each other. Give a larger {--to}.");
        }
        int[] components = data.places().componentsWithin(data.reach());
        int[] sizes = new int[Arrays.stream(components).max().orElseThrow() + 1];
        Arrays.stream(components).forEach(component -> sizes[component]++);
        int isolates = (int) Arrays.stream(sizes).filter(size -> size == 1).count();
        return new Outcome.Links(data.bands(), links, isolates, sizes.length, List.of(), false);
    }

    private static CorrelogramSummary summaryOver(CorrelogramData data, Correlogram correlogram, List<Length> ends) {
        double from = data.unit().measure(ends.get(0));
        double to = data.unit().measure(ends.get(1));
        try {
            return correlogram.summary(from, to);
        } catch (InputException tooShort) {
            String range = data.first() + " to " + data.unit().format(data.reach());
            throw new InputException(
                    "{--scaling} must cover at least two of the distances, which run from " + range + ".", tooShort);
        }
    }

    private static Function<Presented<CorrelogramData, Curves>, List<Chart>> captioned(
            Function<CorrelogramCharts, List<Chart>> kind) {
        return run -> {
            CorrelogramData data = run.data();
            Curves curves = run.result();
            Layer table = table(data.rings().radii(), curves);
            TestSettings settings = data.study().testSettings();
            var charts = new CorrelogramCharts(
                    table, data.unit(), curves.bounds(), curves.summary().scaling(), data.isCross(), settings);
            return kind.apply(charts).stream()
                    .map(chart -> chart.noting("{0}.", Message.of("Distances").append(": ", data.bands()))
                            .noting(run.presentation().sentence(Topic.VARIANT))
                            .noting(run.presentation().sentence(Topic.TEST)))
                    .toList();
        };
    }

    private static Layer table(double[] r, Curves curves) {
        Correlogram correlogram = curves.correlogram();
        double[] density = correlogram.curve(Correlogram.Curve.DENSITY);
        double[] partialDensity = correlogram.curve(Correlogram.Curve.PARTIAL_DENSITY);
        TableBuilder<Integer> table = TableBuilder.numbered(r.length)
                .add("R", r)
                .add("PAIRS", correlogram.pairs())
                .add("ACF", correlogram.curve(Correlogram.Curve.CUMULATIVE))
                .add("PACF", correlogram.curve(Correlogram.Curve.PARTIAL))
                .add("ACF_DENS", density)
                .add("PACF_DENS", partialDensity)
                .numbers("RATIO", k -> partialDensity[k] == 0 ? Double.NaN : density[k] / partialDensity[k])
                .add("GEARY", correlogram.geary())
                .add("GEARY_DENS", Correlogram.Curve.DENSITY.from(correlogram.geary()))
                .add("GETIS", correlogram.getis())
                .add("GETIS_DENS", Correlogram.Curve.DENSITY.from(correlogram.getis()))
                .add("RING_I", correlogram.ringIndices())
                .add("RING_Z", correlogram.ringScores());
        curves.bounds().columns().forEach(table::add);
        return table.add("RING_P", correlogram.test().rings().p())
                .add("ACF_P", correlogram.test().bands().p())
                .build("correlogram");
    }

    @Override
    public Outcome<CorrelogramSummary> present(
            CorrelogramData data, Curves curves, Conclusion conclusion, RunContext context) {
        Study study = data.study();
        Request request = study.request();
        CorrelogramSummary summary = curves.summary();
        var outcome = new OutcomeBuilder(study, conclusion, context);
        if (Arrays.stream(study.values(0)).anyMatch(value -> value < 0)) {
            context.warn("{0} has negative values, so the Getis function is undefined.", study.name(0));
        }
        CorrelogramSummary.Scaling scaling = summary.scaling();
        List<Message> fields =
                study.variables().stream().map(Study.Variable::name).toList();
        outcome.table(table(data.rings().radii(), curves));
        String title = data.isCross() ? "Cross-correlogram of {0}" : "Correlogram of {0}";
        Message diagonal = Message.of(request.get(RingOptions.DIAGONAL) ? "with the diagonal" : "without the diagonal");
        Message draws = study.testSettings().describe(study.globalPermutations());
        outcome.presentation()
                .title(title, Message.join(" and ", fields))
                .sources(Presentation.Source.CHEN_2021)
                .convention(
                        Topic.VARIANT, diagonal.clause(Formatting.option(request.get(RingOptions.TOTAL)) + " total"))
                .convention(Topic.TEST, Message.of("largest departure").append("; ", draws))
                .p("p, whole curve", summary.pCurve())
                .robust(Double.NaN, summary.pSpectral(), summary.pPairs());
        curves.bounds().addTo(outcome);
        String range = "{0} to {1}" + (request.find(RingOptions.SCALING).isPresent() ? "" : origin(scaling));
        DistanceUnit unit = data.unit();
        outcome.presentation()
                .number("Scaling range", range, unit.format(scaling.from()), unit.format(scaling.to()))
                .number("Correlation dimension", scaling.dimension())
                .number("Geary exponent", scaling.gearyExponent())
                .number("Getis exponent", scaling.getisExponent())
                .caveat(
                        "RING_Z and the envelope take each distance by itself, so some stray by chance; the finding, and RING_P in the written table, allow for that. As values are centred, positive rings force negative ones elsewhere.");
        CurveTest test = curves.correlogram().test();
        FindingTemplates templates =
                new CorrelogramFindings(fields, data.rings().radii(), unit, study.testSettings()).of(test);
        Headline curve = Headline.of("", Message.of("whole curve"));
        outcome.presentation()
                .finding(new GlobalFinding(outcome, "Give {--permutations 999}.").of(templates, curve, test));
        return outcome.build(summary, curves.widest(), false);
    }

    private static String origin(CorrelogramSummary.Scaling scaling) {
        return scaling.r2() >= PowerLaw.STRAIGHT && scaling.dimension() > 1e-9
                ? " (suggested)"
                : " (no straight stretch was found, so the exponents mean little)";
    }
}
