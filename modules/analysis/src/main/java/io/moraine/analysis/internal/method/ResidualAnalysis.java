package io.moraine.analysis.internal.method;

import io.moraine.InputException;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.request.Transform;
import io.moraine.analysis.internal.study.Claims;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.analysis.internal.study.Sample;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.Testing;
import io.moraine.analysis.internal.study.Verdict;
import io.moraine.analysis.internal.view.Chart;
import io.moraine.analysis.internal.view.Charts;
import io.moraine.analysis.internal.view.Story;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Vectors;
import io.moraine.spi.text.Words;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.ResidualSummary;
import io.moraine.statistics.internal.LeastSquares;
import io.moraine.statistics.internal.PValues;
import io.moraine.statistics.internal.ResidualCorrelation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A least-squares regression, with the spatial autocorrelation of its residuals. */
public final class ResidualAnalysis {
    private static final Claims CLAIMS = Claims.signed(
            "The residuals are spatially clustered, so the model misses something spatial",
            "Neighbouring residuals are unlike, so the errors are not independent",
            "The residuals show",
            "spatial autocorrelation");

    private ResidualAnalysis() {}

    public static Outcome<ResidualSummary> run(Layer layer, Request request) {
        List<String> fields =
                new ArrayList<>(List.of(request.get(Settings.RESPONSE), request.get(Settings.REGRESSORS)));
        fields.addAll(request.all(Settings.REGRESSORS)
                .subList(1, request.all(Settings.REGRESSORS).size()));
        var sample = new Sample(layer, request);
        List<Study.Variable> read = Study.read(sample, fields);
        Optional<Transform> ofRegressors = request.get(Settings.LOG_X) ? Optional.of(Transform.LOG) : Optional.empty();
        List<Study.Variable> variables = IntStream.range(0, read.size())
                .mapToObj(v -> (v == 0 ? request.find(Settings.TRANSFORM) : ofRegressors)
                        .map(t -> transform(sample, read.get(v), t))
                        .orElse(read.get(v)))
                .toList();
        Study study = Study.withWeights(sample, variables, Math.max(Study.FEWEST, variables.size() + 2));
        study.requireLinks();
        List<String> regressors =
                variables.stream().skip(1).map(Study.Variable::name).toList();
        double[] y = study.values(0);
        double[][] x =
                IntStream.range(1, variables.size()).mapToObj(study::values).toArray(double[][]::new);
        LeastSquares fit = LeastSquares.fit(y, x, regressors);
        String response = study.name(0);
        if (fit.r2() > 1 - 1e-15) {
            throw new InputException(
                    Words.list(regressors) + " fits " + response + " exactly, so there are no residuals to test.");
        }
        var testing = Testing.of(study, Testing.Kind.RESIDUALS);
        var correlation = ResidualCorrelation.of(
                fit,
                study.matrix(),
                study.deviation(Deviation.SAMPLE),
                testing.inference(),
                request.get(Settings.ALPHA));
        ResidualSummary s = correlation.summary();
        study.attributes().own("FITTED", fit.fitted());
        study.attributes().own("RESID", fit.residuals());
        study.attributes().own("RESID_STD", correlation.moran().local().own());
        MoranAnalysis.Local local = MoranAnalysis.writeLocal(testing, correlation.moran(), "Residual");
        study.table(coefficients(fit, regressors));
        study.story()
                .convention("Global test", "Cliff-Ord moments of regression residuals")
                .figure("R2", s.r2())
                .figure("Durbin-Watson", s.durbinWatson())
                .figure("SAI", s.sai())
                .figure("RCI", s.rci())
                .figure("ARCI", s.arci())
                .figure("Bounds", Words.number(s.dwLower()) + " and " + Words.number(s.dwUpper()))
                .figure("Moran's I", s.moranI())
                .figure("Expected", s.expected())
                .figure("z", s.z())
                .p("p", s.p())
                .caveat(
                        "Durbin-Watson depends on row order; RCI does not. Its bounds are only a guide for RCI: rely on p. The t tests of the coefficients hold only if the errors are independent.")
                .plot(
                        "regression",
                        () -> List.of(
                                x.length == 1
                                        ? regression(regressors.get(0), x[0], response, y, fit.coefficients(), s.r2())
                                        : regression(
                                                "Fitted value",
                                                fit.fitted(),
                                                response,
                                                y,
                                                new double[] {0, 1},
                                                s.r2())))
                .plot("scatter", () -> List.of(Charts.scatter("Residual scatterplot", local.view())))
                .plot("histogram", () -> List.of(Charts.residualHistogram("Residuals", fit.residuals())));
        var verdict = new Verdict(
                sample,
                testing.criterion(),
                testing.inference(),
                "It assumes normal errors, which --transform may bring closer.");
        String finding = verdict.of(CLAIMS, "RCI = " + Words.number(s.rci()), correlation.test()) + local.sentence();
        return study.finish(
                s,
                study.story()
                        .build(
                                "Residuals of " + response + " on " + String.join(", ", regressors),
                                finding,
                                Story.Source.CHEN_2016));
    }

    private static Study.Variable transform(Sample sample, Study.Variable variable, Transform transform) {
        double[] values = variable.values();
        int[] outside = Arrays.stream(sample.rows())
                .filter(row -> !Double.isNaN(values[row]) && !transform.accepts(values[row]))
                .toArray();
        if (outside.length > 0) {
            throw new InputException("Cannot take " + transform.describe(variable.name()) + ": " + variable.name()
                    + " must be " + transform.domain() + ", but is "
                    + Words.list(
                            outside.length, k -> Words.number(values[outside[k]]) + " for " + sample.name(outside[k]))
                    + ".");
        }
        return new Study.Variable(
                transform.describe(variable.name()),
                Arrays.stream(values).map(transform::apply).toArray());
    }

    private static Layer coefficients(LeastSquares fit, List<String> regressors) {
        int terms = fit.coefficients().length;
        double[] t = Vectors.of(terms, j -> fit.coefficients()[j] / fit.standardErrors()[j]);
        return Layer.table(
                "coefficients",
                terms,
                List.of(
                        new Column.Computed("TERM", String.class, j -> j == 0 ? "(intercept)" : regressors.get(j - 1)),
                        Column.of("ESTIMATE", fit.coefficients()),
                        Column.of("STD_ERROR", fit.standardErrors()),
                        Column.of("T", t),
                        Column.of("P", Vectors.of(terms, j -> PValues.student(t[j], fit.degreesOfFreedom())))));
    }

    private static Chart regression(String xLabel, double[] x, String yLabel, double[] y, double[] line, double r2) {
        return Chart.of(
                "Regression",
                xLabel,
                yLabel,
                new Chart.Series("", Chart.Mark.POINTS, x, y),
                Charts.line("Least squares, R² " + Words.number(r2), x, line[0], line[1]));
    }
}
