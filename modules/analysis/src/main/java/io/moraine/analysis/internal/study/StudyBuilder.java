package io.moraine.analysis.internal.study;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.sample.SplitRegions;
import io.moraine.analysis.internal.sample.TotalRow;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.internal.weights.SampleGeometry;
import io.moraine.analysis.support.Limits;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Inference;
import io.moraine.statistics.support.PermutationPlan;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.RawMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prepares a {@link Study}: settles which features take part, builds their weights, and plans the tests. */
public final class StudyBuilder {
    /** Stated in place of a test where the weights allow none. */
    public static final String NO_TEST = "none is possible, as all pairs are linked equally";

    private static final int STEPS_PER_LINK = 4;

    /** The kind of a method's tests, which decides what they cost. */
    public enum Tests {
        /** Local sums of values, which can be sorted once for all features. */
        LINEAR,
        /** Local sums that differ from feature to feature. */
        NONLINEAR,
        /** Like {@link #LINEAR}, but the global test is always analytic. */
        RESIDUALS,
        /** Local tests of whole series. The method plans its global test itself. */
        SERIES
    }

    private final SampleBuilder sample;
    private final Request request;
    private final List<Study.Variable> variables;
    private final SampleGeometry geometry;
    private final PermutationPlan plan;
    private final List<Convention> conventions = new ArrayList<>();
    private Inference inference;
    private @Nullable StudyWeights weights;
    private Message qualification = Message.EMPTY;
    private int globalPermutations;

    /** Leaves out the features that lack a value of any variable. */
    public StudyBuilder(SampleBuilder sample, List<Study.Variable> variables) {
        this.sample = sample;
        this.variables = variables;
        request = sample.request();
        geometry = new SampleGeometry(sample);
        request.find(VariableOptions.PER)
                .ifPresent(per -> state(request.get(VariableOptions.RATE).convention()));
        if (Variables.takesPrevious(sample)) {
            state(Convention.of(Topic.CHANGE, "from the preceding period of the data, whether or not that is shown"));
        }
        Limits limits = sample.context().limits();
        limits.expectPermutations(request.find(StudyOptions.PERMUTATIONS).orElse(0L));
        plan = StudyOptions.plan(request, limits);
        inference = StudyOptions.inference(request, plan);
        if (request.is(Request.Mode.STACKED) && sample.layer().geometries() != null && !variables.isEmpty()) {
            // A region that has given way to another is not missing from a period: it does not exist in it.
            sample.remove(row -> sample.layer().shapes().isEmpty(row)
                    && variables.stream().allMatch(variable -> Double.isNaN(variable.values()[row])));
        }
        variables.forEach(variable -> sample.removeMissing(variable.values(), variable.name()));
        SplitRegions.check(
                sample, variables.stream().map(Study.Variable::values).toList());
    }

    /** Starts with the fields that some options name. */
    public static StudyBuilder read(Layer layer, Request request, RunContext context, List<Option<String>> fields) {
        var sample = new SampleBuilder(layer, request, context);
        List<TimeSlice> slices =
                new Variables(sample).each(fields.stream().map(request::get).toList(), List.of());
        return new StudyBuilder(sample, Study.Variable.of(slices));
    }

    /** The study as it stands. */
    public Study build() {
        TestSettings settings = TestSettings.of(request, Alternative.TWO_SIDED);
        List<Convention> stated = List.copyOf(conventions);
        Sample fixed = sample.build();
        return new Study(
                fixed, variables, weights, stated, qualification, plan, inference, settings, globalPermutations);
    }

    public SampleGeometry geometry() {
        return geometry;
    }

    public StudyBuilder state(Convention convention) {
        conventions.add(convention);
        return this;
    }

    /** Builds the requested weights, and checks that they can test the variables. */
    public StudyBuilder weigh() {
        weigh(Study.FEWEST).requireLinks();
        variables.forEach(variable -> checkCircularity(variable.name(), sample.analysed(variable.values())));
        return this;
    }

    /** Builds the requested weights, which may have no links, among at least so many features. */
    public StudyBuilder weigh(int fewest) {
        weights = StudyWeights.settle(buildWeights(fewest), !variables.isEmpty(), geometry, sample, this::state);
        check(fewest);
        return this;
    }

    /** Builds weights for side tables alone, so that no feature needs a neighbour. */
    public StudyBuilder weighAside() {
        weights = StudyWeights.aside(buildWeights(Study.FEWEST), geometry, sample, this::state);
        return this;
    }

    /** Keeps the features that distances can be measured between, for a method that needs no weights. */
    public StudyBuilder locate() {
        geometry.removeUnplaced();
        checkTotals();
        check(Study.FEWEST);
        return this;
    }

    private SpatialWeights buildWeights(int fewest) {
        geometry.removeUnweighable();
        checkTotals();
        check(fewest);
        SpatialWeights built = geometry.weights();
        if (variables.size() == 1) {
            double[] values = sample.analysed(variables.get(0).values());
            WeightsInternals.matrix(built).raw().foresee(values);
        }
        return built;
    }

    private void checkTotals() {
        variables.forEach(variable -> TotalRow.check(sample, variable.name(), variable.values()));
    }

    private void check(int fewest) {
        sample.requireAtLeast(fewest);
        for (Study.Variable variable : variables) {
            double[] values = sample.analysed(variable.values());
            if (Vectors.isConstant(values)) {
                throw new InputException("Field " + variable.name() + " is constant: every value is "
                        + Formatting.number(values[0], 12) + ". Correlation needs values that vary.");
            }
        }
    }

    /** Refuses weights without links, and warns of those that can test little. */
    public StudyBuilder requireLinks() {
        Objects.requireNonNull(weights).requireLinks(sample);
        return this;
    }

    /** Warns, and qualifies the finding, if the weights are made from what is tested or from a close correlate. */
    public StudyBuilder checkCircularity(Message name, double[] values) {
        geometry.sources().resembling(name, values).ifPresent(source -> {
            sample.warn(
                    "The weights are made from {0}, {1}. That gives a pattern, and small p-values, even where location plays no part. Report weights of geography alone beside these.",
                    source,
                    Message.of(
                            name.equals(source) ? "the very field that is tested" : "which {0} closely follows", name));
            qualification = Message.of("The weights are made from {0}, so this may be true by construction.", source);
        });
        return this;
    }

    /** Standardises by the deviation that was asked for, or else by that of the method's paper. */
    public StudyBuilder standardise(Deviation ofThePaper) {
        Optional<Deviation> asked = StudyOptions.deviation(request);
        inference = asked.map(inference::deviation).orElse(inference);
        return state(Convention.of(Topic.DEVIATION, Formatting.option(asked.orElse(ofThePaper))));
    }

    /** Chooses the permutations of the global test, checks the cost of all tests, and states how they are run. */
    public StudyBuilder planTests(Tests kind) {
        Study study = build();
        RawMatrix raw = study.rawWeights();
        globalPermutations = kind == Tests.RESIDUALS || kind == Tests.SERIES ? 0 : plan.global(raw);
        double globalSteps = STEPS_PER_LINK * raw.productCost() * globalPermutations;
        sample.context().expectWork(globalSteps + plan.localSteps(raw, kind != Tests.NONLINEAR));
        state(study.weights().isUniform() ? Convention.of(Topic.TEST, NO_TEST) : localTest(study));
        if (plan.local(raw) == PermutationPlan.Local.HEAVIEST && kind != Tests.SERIES) {
            String template = "the {0} heaviest weights of each feature, and a normal term for any others";
            state(Convention.of(Topic.LOCAL_DRAWS, template, PermutationPlan.HEAVIEST));
        }
        if (globalPermutations < plan.permutations() && kind != Tests.SERIES) {
            boolean analytic = globalPermutations == 0;
            Message test = analytic ? Message.of("analytic") : Message.count(globalPermutations, "permutation");
            String advice =
                    analytic ? "{--global-permutations} adds permutations" : "{--global-permutations} runs them all";
            state(Convention.of(Topic.GLOBAL_TEST, test).withAdvice(advice));
        }
        return this;
    }

    private Convention localTest(Study study) {
        Correction correction = request.get(StudyOptions.CORRECTION);
        TestSettings settings = study.testSettings();
        int linked = study.size() - study.weights().isolates().length;
        int tests = correction == Correction.BONFERRONI ? linked : 1;
        Convention test = Convention.of(
                Topic.TEST, settings.describe(plan.permutations()).append(", ", TestSettings.describe(correction)));
        return settings.sharedBy(tests).isReachedBy(plan.permutations())
                ? test
                : test.withAdvice("too few permutations to mark any feature");
    }
}
