package io.moraine.analysis;

import io.moraine.analysis.internal.method.compare.CompareAnalysis;
import io.moraine.analysis.internal.method.simulate.SimulationAnalysis;
import io.moraine.analysis.internal.method.weights.WeightsAnalysis;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Outcome;
import io.moraine.support.access.Internals;
import io.moraine.support.text.OptionSpelling;
import io.moraine.weights.SpatialWeights;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** An outcome as a program sees it. */
final class DefaultResult<S> implements Result<S> {
    static {
        Internals.register(DefaultResult.class, result -> result.outcome);
    }

    private final Outcome<?> outcome;
    private final S summary;

    private DefaultResult(Outcome<?> outcome, S summary) {
        this.outcome = outcome;
        this.summary = summary;
    }

    static <S> Result<S> of(Outcome<?> outcome, Class<S> type) {
        return new DefaultResult<>(outcome, type.cast(published(Objects.requireNonNull(outcome.summary()))));
    }

    /** Three summaries are promised in this package, which the methods beneath it cannot name without a cycle. */
    private static Object published(Object summary) {
        if (summary instanceof CompareAnalysis.Winners s) {
            return new CompareSummary(s.best(), s.mostNormal());
        }
        if (summary instanceof WeightsAnalysis.Counts s) {
            return new NeighbourSummary(
                    s.minNeighbours(), s.meanNeighbours(), s.maxNeighbours(), s.symmetric(), s.neighbourCounts());
        }
        if (summary instanceof SimulationAnalysis.Rates s) {
            return new SimulationSummary(
                    s.scenarios(), s.runs(), s.periods(), s.falsePositiveUnit(), s.falsePositivePeriod());
        }
        return summary;
    }

    @Override
    public SimpleFeatureCollection features() {
        return outcome.written().features();
    }

    @Override
    public S summary() {
        return summary;
    }

    @Override
    public int n() {
        return outcome.n();
    }

    @Override
    public WeightsSummary weights() {
        Outcome.Links links = outcome.weights();
        return new WeightsSummary(links.description().toString(), links.links(), links.isolates(), links.components());
    }

    @Override
    public Optional<SpatialWeights> spatialWeights() {
        return Optional.ofNullable(outcome.graph()).map(graph -> graph.weights().get());
    }

    @Override
    public Map<String, SimpleFeatureCollection> tables() {
        return Collections.unmodifiableMap(outcome.layers());
    }

    @Override
    public List<String> warnings() {
        return outcome.warnings(OptionSpelling.JAVA);
    }

    @Override
    public Conclusion conclusion() {
        return outcome.presentation().conclusion();
    }

    @Override
    public String finding() {
        return outcome.presentation().finding().toString();
    }

    @Override
    public Map<String, @Nullable Object> toMap() {
        return outcome.toMap(OptionSpelling.JAVA);
    }

    @Override
    public String toString() {
        return "Result[n=" + n() + ", conclusion=" + conclusion() + ", summary=" + summary + ", tables="
                + tables().keySet() + ", warnings=" + warnings().size() + "]";
    }
}
