package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.layer.support.time.PeriodGeometries;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The fields that weights are made from. A variable that resembles one of them is tested against itself. */
public final class WeightFields {
    /** The rank correlation from which a variable counts as a close correlate. */
    private static final double CLOSE = 0.6;

    private static final int MOST_RANKED = 5000;

    /**
     * A field in each row of the layer. Over periods it is the mean of them all, so that every period has the same
     * weights.
     */
    private record Level(Message name, double[] values) {}

    private final SampleBuilder sample;
    private final Map<String, Level> numbers = new LinkedHashMap<>();
    private final List<Message> groupings = new ArrayList<>();

    WeightFields(SampleBuilder sample) {
        this.sample = sample;
    }

    private Level level(String field) {
        return numbers.computeIfAbsent(field, name -> sample.context().cache().get(Level.class, name, () -> {
            Series series = new Variables(sample).single(name);
            PeriodGeometries.of(sample.layer())
                    .map(PeriodGeometries::everChanged)
                    .filter(changed -> changed.length > 0 && series.slices().size() > 1)
                    .ifPresent(changed -> sample.warn(
                            "The weights take the mean of {0} over all periods, although the geometry of {1} changes ({2}). {--where} keeps to one period.",
                            series.name(), Message.count(changed.length, "feature"), sample.names(changed)));
            return new Level(
                    series.slices().size() > 1 ? Message.of("mean {0}", series.name()) : series.name(), series.mean());
        }));
    }

    /** The value of a field in each row of the layer. */
    double[] read(String field) {
        return level(field).values();
    }

    Message describe(String field) {
        return level(field).name();
    }

    void grouping(String field) {
        groupings.add(Message.verbatim(field));
    }

    /**
     * The field of the weights, if any, that makes a test of this variable circular. {@code values} are of the features
     * that take part.
     */
    public Optional<Message> resembling(Message variable, double[] values) {
        return groupings.stream().filter(variable::equals).findFirst().or(() -> numbers.values().stream()
                .filter(source -> Math.abs(rankCorrelation(sample.analysed(source.values()), values)) >= CLOSE)
                .map(Level::name)
                .findFirst());
    }

    private static double rankCorrelation(double[] a, double[] b) {
        double[] x = centredRanks(a);
        double[] y = centredRanks(b);
        return Vectors.dot(x, y) / Math.sqrt(Vectors.dot(x, x) * Vectors.dot(y, y));
    }

    private static double[] centredRanks(double[] all) {
        int count = Math.min(all.length, MOST_RANKED);
        double[] values = Vectors.of(count, k -> all[(int) ((long) k * all.length / count)]);
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return Vectors.centred(Vectors.of(
                count,
                k -> Vectors.countBelow(sorted, values[k]) + Vectors.countBelow(sorted, Math.nextUp(values[k]))));
    }
}
