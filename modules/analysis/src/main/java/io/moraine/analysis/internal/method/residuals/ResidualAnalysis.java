package io.moraine.analysis.internal.method.residuals;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.GlobalFinding;
import io.moraine.analysis.internal.study.LocalMoran;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TableBuilder;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.internal.variable.Transform;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Inference;
import io.moraine.statistics.LagrangeTests;
import io.moraine.statistics.Regression;
import io.moraine.statistics.ResidualCorrelation;
import io.moraine.statistics.ResidualSummary;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.Normalization;
import io.moraine.weights.SpatialWeights;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A least-squares regression, with the spatial autocorrelation of its residuals. */
public final class ResidualAnalysis
        implements Analysis<ResidualAnalysis.Data, ResidualAnalysis.Tests, ResidualSummary> {
    public static final Option<String> REGRESSORS = StudyOptions.X
            .describedAs("A regressor. Repeat for more, or join them with commas.")
            .repeated();
    private static final Option<Transform> TRANSFORM =
            VariableOptions.TRANSFORM.describedAs("Regress ln y, or ln(MAX/y - 1), instead of y.");
    private static final Option<String> MINUS = VariableOptions.MINUS.describedAs(
            "Explain the change in y from this field or period, after any transformation.");
    private static final Option<String> PER = VariableOptions.PER.describedAs("Explain y per head of this population.");
    private static final Option<Boolean> LOG_X = Option.flag("log-x", "Take the natural logarithm of each regressor.");

    public static final Method<ResidualSummary> METHOD = Method.named("residuals", new ResidualAnalysis())
            .help(
                    "Regress, test the residuals, and choose between a lag and an error model.",
                    "provinces.shp --y URBAN --x GRP_PC --transform logit:100")
            .requires(StudyOptions.Y.describedAs("The field to explain."), REGRESSORS)
            .takes(VariableOptions.ALL)
            .takes(PER, TRANSFORM, MINUS, LOG_X)
            .takes(WeightsOptions.ALL)
            .takes(StudyOptions.DEVIATION)
            .takes(StudyOptions.CLUSTERS)
            .table("coefficients", "A row for each term of the regression.")
            .plot("regression", a -> List.of(regressionChart(a.data(), a.view())))
            .plot(
                    "scatter",
                    a -> List.of(Charts.scatter("Residual scatterplot", a.view())
                            .noting("The slope of the residual scatterplot is Chen's SAI.")))
            .plot(
                    "histogram",
                    a -> List.of(Charts.residualHistogram(
                            Message.of("Residuals"), a.data().fit().residuals())))
            .process(
                    "ResidualTest",
                    "Spatial test of regression residuals",
                    "Regresses y on x, tests the residuals for spatial autocorrelation and adds them to the features.")
            .build();

    private static final FindingTemplates TEMPLATES = FindingTemplates.autocorrelation(
            Message.EMPTY,
            "The residuals are spatially clustered, so the model misses something spatial",
            "Neighbouring residuals are unlike, so the errors are not independent",
            "The residuals show");

    /** The regression is fitted in preparing, since its residuals are the variable that is tested. */
    record Data(Study study, List<Message> regressors, Regression fit) {}

    /** {@code byRow} are the Lagrange multiplier tests under row-standardised weights, which the usual models take. */
    record Tests(ResidualCorrelation correlation, LagrangeTests byRow) {}

    private ResidualAnalysis() {}

    @Override
    public Data prepare(Layer layer, Request request, RunContext context) {
        var sample = new SampleBuilder(layer, request, context);
        List<Study.Variable> variables = variables(sample);
        StudyBuilder builder = new StudyBuilder(sample, variables)
                .weigh(Math.max(Study.FEWEST, variables.size() + 2))
                .requireLinks();
        Study weighed = builder.build();
        List<Message> regressors =
                variables.stream().skip(1).map(Study.Variable::name).toList();
        List<String> names = regressors.stream().map(Message::toString).toList();
        Regression fit = Regression.of(
                weighed.name(0).toString(), weighed.values(0), names, weighed.values(1, variables.size()));
        builder.checkCircularity(Message.of("the residual"), fit.residuals())
                .planTests(StudyBuilder.Tests.RESIDUALS)
                .standardise(Deviation.SAMPLE);
        return new Data(builder.build(), regressors, fit);
    }

    /** The response, then the regressors. */
    private static List<Study.Variable> variables(SampleBuilder sample) {
        Request request = sample.request();
        // A field whose own name has a comma goes before a list.
        Stream<String> regressors = request.atLeastOne(REGRESSORS).stream()
                .flatMap(name -> Fields.find(sample.layer(), name).isPresent()
                        ? Stream.of(name)
                        : Stream.of(name.split(",")).map(String::strip));
        List<TimeSlice> slices = new Variables(sample).each(List.of(request.get(StudyOptions.Y)), regressors.toList());
        return IntStream.range(0, slices.size())
                .mapToObj(v -> v > 0 && request.get(LOG_X) ? Transform.LOG.apply(sample, slices.get(v)) : slices.get(v))
                .map(Study.Variable::of)
                .toList();
    }

    @Override
    public Tests compute(Data data, Workers workers) {
        SpatialWeights weights = data.study().weights();
        Inference inference = data.study().inference(workers);
        ResidualCorrelation own = Autocorrelation.residuals(data.fit(), weights, inference);
        // The lag of a sum grows with the number of neighbours, which can change the choice of a model.
        ResidualCorrelation byRow = weights.normalization() == Normalization.ROW
                ? own
                : Autocorrelation.residuals(data.fit(), weights.normalized(Normalization.ROW), inference);
        return new Tests(own, byRow.summary().lm());
    }

    @Override
    public Conclusion conclude(Data data, Tests tests) {
        TestSettings settings = data.study().testSettings();
        return settings.conclude(tests.correlation().test(), Conclusion.CLUSTERED, Conclusion.DISPERSED);
    }

    @Override
    public Outcome<ResidualSummary> present(Data data, Tests tests, Conclusion conclusion, RunContext context) {
        Study study = data.study();
        ResidualCorrelation correlation = tests.correlation();
        var outcome = new OutcomeBuilder(study, conclusion, context);
        outcome.attributes().own("FITTED", data.fit().fitted());
        outcome.attributes().own("RESID", data.fit().residuals());
        outcome.attributes().own("RESID_STD", correlation.local().scores());
        LocalMoran.add(outcome, correlation.local(), Message.of("Residual"));
        outcome.table(coefficients(data.fit(), data.regressors()));
        ResidualSummary s = correlation.summary();
        Message terms = Message.join(", ", data.regressors());
        outcome.presentation()
                .title("Residuals of {0} on {1}", study.name(0), terms)
                .mapTitle("Local Moran's I of the residuals of {0} on {1}", study.name(0), terms)
                .sources(Presentation.Source.CHEN_2016, Presentation.Source.ANSELIN_1996)
                .convention(Topic.GLOBAL_TEST, "Cliff-Ord moments of regression residuals")
                .number("R2", s.r2())
                .number("Durbin-Watson", s.durbinWatson())
                .number("SAI", s.sai())
                .number("RCI", s.rci())
                .number("ARCI", s.arci())
                .number("Bounds", "{0} and {1}", Formatting.number(s.dwLower()), Formatting.number(s.dwUpper()))
                .number("Moran's I", s.moranI())
                .number("Expected", s.expected())
                .number("z", s.z())
                .p("p", s.p())
                .caveat(
                        "Durbin-Watson depends on row order; RCI does not. Its bounds are only a guide for RCI: rely on p. The t tests of the coefficients hold only if the errors are independent.");
        var global = new GlobalFinding(outcome, "It assumes normal errors, which {--transform} may bring closer.");
        Message finding = global.of(TEMPLATES, Headline.of("RCI", "RCI", s.rci()), correlation.test());
        if (!Double.isNaN(correlation.test().p())) {
            // A figure has no room to explain RCI, so it shows the index that its title names.
            global.headline(Headline.of("Moran's I", "Moran's I", s.moranI()), correlation.test());
        }
        outcome.presentation().finding(finding.append(" ", chooseModel(outcome, s, tests.byRow())));
        return outcome.build(s);
    }

    /** Adds the Lagrange multiplier tests, and returns the sentences about the model that they point to. */
    private static Message chooseModel(OutcomeBuilder outcome, ResidualSummary s, LagrangeTests byRow) {
        TestSettings twoSided = TestSettings.fixed(outcome.study().request(), Alternative.TWO_SIDED);
        LagrangeTests lm = s.lm();
        ModelChoice choice = ModelChoice.of(lm, twoSided);
        ModelChoice usual = ModelChoice.of(byRow, twoSided);
        if (choice != ModelChoice.UNTESTED) {
            BiConsumer<String, LagrangeTests.Test> add = (name, test) -> {
                String template = Double.isNaN(test.p()) ? "{0}" : "{0}, {1}";
                String p = Formatting.p("p", test.p(), 2);
                outcome.presentation().number(name, template, Formatting.number(test.statistic()), p);
            };
            add.accept("LM error", lm.error());
            add.accept("LM lag", lm.lag());
            add.accept("Robust LM error", lm.robustError());
            add.accept("Robust LM lag", lm.robustLag());
            add.accept("SARMA", lm.sarma());
        }
        if (outcome.study().weights().normalization() != Normalization.ROW) {
            String model = "of the neighbours' sum; the usual one, of their mean, needs {--normalize row}";
            outcome.presentation().convention(Topic.LAG_MODEL, model);
        }
        Message sentence = choice.sentence(lm, twoSided, twoSided.rejects(s.p()));
        String otherwise = "Under row-standardised weights, which the usual models take, they {0}.";
        boolean agreed = usual == choice || usual == ModelChoice.UNTESTED;
        return agreed ? sentence : sentence.append(" ", Message.of(otherwise, usual.predicate()));
    }

    private static Layer coefficients(Regression fit, List<Message> regressors) {
        return TableBuilder.numbered(regressors.size() + 1)
                .texts("TERM", j -> j == 0 ? "(intercept)" : regressors.get(j - 1))
                .add("ESTIMATE", fit.coefficients())
                .add("STD_ERROR", fit.standardErrors())
                .add("T", fit.t())
                .add("P", fit.p())
                .build("coefficients");
    }

    private static Chart regressionChart(Data data, LocalView view) {
        Study study = data.study();
        Regression fit = data.fit();
        List<Message> regressors = data.regressors();
        ResultAttributes rows = study.newAttributes();
        boolean simple = regressors.size() == 1;
        double[] x = simple ? study.values(1) : fit.fitted();
        double[] line = simple ? fit.coefficients() : new double[] {0, 1};
        Message name = Message.of("Least squares").clause("R² {0}", Formatting.number(fit.r2()));
        Message across = simple ? regressors.get(0) : Message.of("Fitted value");
        return Chart.of(Message.of("Regression"), across, study.name(0))
                .add(Charts.points(view, rows.unwrittenOwn(x), rows.unwrittenOwn(study.values(0))))
                .add(Charts.line(name, x, line[0], line[1]));
    }
}
