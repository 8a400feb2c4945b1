package io.moraine.analysis.internal.method.residuals;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.GlobalFinding;
import io.moraine.analysis.internal.study.LocalMoran;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TestConventions;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.internal.variable.Transform;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.LagrangeTests;
import io.moraine.statistics.Regression;
import io.moraine.statistics.ResidualCorrelation;
import io.moraine.statistics.ResidualSummary;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.Normalization;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A least-squares regression, with the spatial autocorrelation of its residuals. */
public final class ResidualAnalysis implements Analysis<ResidualSummary> {
    public static final Option<String> REGRESSORS = StudyOptions.X
            .describedAs("A regressor. Repeat for more, or join them with commas.")
            .repeated();
    private static final Option<Transform> TRANSFORM =
            VariableOptions.TRANSFORM.describedAs("Regress ln y, or ln(MAX/y - 1), instead of y.");
    private static final Option<String> MINUS = VariableOptions.MINUS.describedAs(
            "Explain the change in y from this field or period, after any transformation.");
    private static final Option<String> PER = VariableOptions.PER.describedAs("Explain y per head of this population.");
    private static final Option<Boolean> LOG_X = Option.flag("log-x", "Take the natural logarithm of each regressor.");

    public static final Method<ResidualSummary> METHOD = Method.named("residuals", ResidualAnalysis::new)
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
            .plot("regression", a -> List.of(a.regressionChart()))
            .plot(
                    "scatter",
                    a -> List.of(Charts.scatter(Message.of("Residual scatterplot"), a.study.view())
                            .noting("The slope of the residual scatterplot is Chen's SAI.")))
            .plot("histogram", a -> List.of(Charts.residualHistogram(Message.of("Residuals"), a.fit.residuals())))
            .process(
                    "ResidualTest",
                    "Spatial test of regression residuals",
                    "Regresses y on x, tests the residuals for spatial autocorrelation and adds them to the features.")
            .build();

    private static final FindingTemplates CLAIMS = FindingTemplates.signed(
            Message.of("The residuals are spatially clustered, so the model misses something spatial"),
            Message.of("Neighbouring residuals are unlike, so the errors are not independent"),
            Message.of("The residuals show"),
            Message.of("spatial autocorrelation"));

    private final Study study;
    private final List<Message> regressors;
    private final Regression fit;
    private final TestConventions testing;
    private final ResidualCorrelation correlation;

    private ResidualAnalysis(Layer layer, Request request) {
        var sample = new SampleBuilder(layer, request);
        List<Study.Variable> variables = variables(sample);
        study = Study.withWeights(sample, variables, Math.max(Study.FEWEST, variables.size() + 2));
        study.requireLinks();
        regressors = variables.stream().skip(1).map(Study.Variable::name).toList();
        double[][] x =
                IntStream.range(1, variables.size()).mapToObj(study::values).toArray(double[][]::new);
        fit = Regression.of(
                study.name(0).toString(),
                study.values(0),
                regressors.stream().map(Message::toString).toList(),
                x);
        study.checkCircularity(Message.of("the residual"), fit.residuals());
        testing = new TestConventions(study, TestConventions.Kind.RESIDUALS);
        correlation = Autocorrelation.residuals(fit, study.weights(), study.inference(Deviation.SAMPLE));
    }

    /** The response, then the regressors. */
    private static List<Study.Variable> variables(SampleBuilder sample) {
        Request request = sample.request();
        // A field whose own name has a comma goes before a list.
        Stream<String> regressors = Stream.concat(
                        Stream.of(request.get(REGRESSORS)),
                        request.all(REGRESSORS).stream().skip(1))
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
    public void addAttributes() {
        study.attributes().own("FITTED", fit.fitted());
        study.attributes().own("RESID", fit.residuals());
        study.attributes().own("RESID_STD", correlation.local().scores());
        LocalMoran.add(testing, correlation.local(), Message.of("Residual"));
    }

    @Override
    public Outcome<ResidualSummary> describe() {
        ResidualSummary s = correlation.summary();
        study.table(coefficients());
        study.presentation()
                .convention(Topic.GLOBAL_TEST, "Cliff-Ord moments of regression residuals")
                .figure("R2", s.r2())
                .figure("Durbin-Watson", s.durbinWatson())
                .figure("SAI", s.sai())
                .figure("RCI", s.rci())
                .figure("ARCI", s.arci())
                .figure(
                        "Bounds",
                        Message.of("{0} and {1}", Formatting.number(s.dwLower()), Formatting.number(s.dwUpper())))
                .figure("Moran's I", s.moranI())
                .figure("Expected", s.expected())
                .figure("z", s.z())
                .p("p", s.p())
                .caveat(
                        "Durbin-Watson depends on row order; RCI does not. Its bounds are only a guide for RCI: rely on p. The t tests of the coefficients hold only if the errors are independent.");
        var judge = new GlobalFinding(
                study.sample(),
                testing.testSettings(),
                0,
                "It assumes normal errors, which {--transform} may bring closer.");
        Message finding = judge.of(CLAIMS, Headline.of("RCI", "RCI", s.rci()), correlation.test());
        // A figure has no room to explain RCI, so it shows the index that its title names.
        judge.headline(Headline.of("Moran's I", "Moran's I", s.moranI()), correlation.test());
        var twoSided = new TestSettings(testing.testSettings().alpha(), Alternative.TWO_SIDED, 0);
        ModelChoice choice = ModelChoice.of(s.lm(), twoSided);
        if (choice != ModelChoice.UNTESTED) {
            study.presentation()
                    .figure("LM error", spell(s.lm().error()))
                    .figure("LM lag", spell(s.lm().lag()))
                    .figure("Robust LM error", spell(s.lm().robustError()))
                    .figure("Robust LM lag", spell(s.lm().robustLag()))
                    .figure("SARMA", spell(s.lm().sarma()));
        }
        finding = finding.append(" ", choice.sentence(s.lm(), twoSided, twoSided.rejects(s.p())));
        if (study.weights().normalization() != Normalization.ROW) {
            // The lag of a sum grows with the number of neighbours, which can change the answer.
            ModelChoice usual = ModelChoice.of(
                    Autocorrelation.residuals(fit, study.weights().normalized(Normalization.ROW), study.inference())
                            .summary()
                            .lm(),
                    twoSided);
            if (usual != choice && usual != ModelChoice.UNTESTED) {
                finding = Message.of(
                        "{0} Under row-standardised weights, which the usual models take, they {1}.",
                        finding, usual.predicate());
            }
            study.presentation()
                    .convention(
                            Topic.LAG_MODEL,
                            "of the neighbours' sum; the usual one, of their mean, needs {--normalize row}");
        }
        Message terms = Message.join(", ", regressors);
        Message title = Message.of("Residuals of {0} on {1}", study.name(0), terms);
        return study.finish(
                s,
                study.presentation()
                        .mapTitle("Local Moran's I of the residuals of {0} on {1}", study.name(0), terms)
                        .build(title, finding, Presentation.Source.CHEN_2016, Presentation.Source.ANSELIN_1996));
    }

    private static Message spell(LagrangeTests.Test test) {
        return Message.of(
                Double.isNaN(test.p()) ? "{0}" : "{0}, {1}",
                Formatting.number(test.statistic()),
                Formatting.p("p", test.p(), 2));
    }

    private Layer coefficients() {
        return Layer.table(
                "coefficients",
                fit.coefficients().length,
                List.of(
                        new Column.Computed("TERM", String.class, terms(regressors)),
                        Column.of("ESTIMATE", fit.coefficients()),
                        Column.of("STD_ERROR", fit.standardErrors()),
                        Column.of("T", fit.t()),
                        Column.of("P", fit.p())));
    }

    /** Static, so that a table which a host caches does not hold the whole analysis. */
    private static Column.Cells terms(List<Message> regressors) {
        return j -> j == 0 ? "(intercept)" : regressors.get(j - 1).toString();
    }

    private Chart regressionChart() {
        boolean simple = regressors.size() == 1;
        double[] x = simple ? study.values(1) : fit.fitted();
        double[] line = simple ? fit.coefficients() : new double[] {0, 1};
        return Chart.of(
                Message.of("Regression"),
                simple ? regressors.get(0) : Message.of("Fitted value"),
                study.name(0),
                Charts.points(
                        study.view(),
                        study.attributes().unwrittenOwn(x),
                        study.attributes().unwrittenOwn(study.values(0))),
                Charts.line(
                        Message.of("Least squares").clause("R² {0}", Formatting.number(fit.r2())),
                        x,
                        line[0],
                        line[1]));
    }
}
