package io.moraine.analysis.internal.weights;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.sample.TotalRow;
import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.layer.support.NumberText;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.RawMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Weights from a numeric field g: how close two values are, or how large. */
abstract class FieldKind implements WeightsKind.Builder {
    static final WeightsKind ECONOMIC = new WeightsKind(
            "economic",
            "economic:FIELD[:LEAST]",
            argument -> withNumber(argument, "economic:GDP", Economic::new),
            Trait.VALUED);
    static final WeightsKind MASS = new WeightsKind(
            "mass",
            "mass:FIELD",
            argument -> new Mass(WeightsParser.field(argument, "mass:GDP")),
            Trait.VALUED,
            Trait.ONE_WAY);
    static final WeightsKind GRAVITY = new WeightsKind(
            "gravity",
            "gravity:FIELD[:B]",
            argument -> withNumber(argument, "gravity:GDP", Gravity::new),
            Trait.DISTANCES,
            Trait.DECAY,
            Trait.VALUED);

    final String field;

    private FieldKind(String field) {
        this.field = field;
    }

    private static FieldKind withNumber(
            Optional<String> argument, String example, BiFunction<String, Optional<String>, FieldKind> kind) {
        Matcher numbered = Pattern.compile("(?s)(.*):([^:\"]*)").matcher(argument.orElse(""));
        return numbered.matches()
                ? kind.apply(
                        WeightsParser.field(Optional.of(numbered.group(1)), example), Optional.of(numbered.group(2)))
                : kind.apply(WeightsParser.field(argument, example), Optional.empty());
    }

    @Override
    public void prepare(SampleGeometry geometry) {
        double[] values = geometry.sources().read(field);
        geometry.sample().removeMissing(values, field);
        TotalRow.check(geometry.sample(), Message.verbatim(field), values);
    }

    double[] values(SampleGeometry geometry) {
        return geometry.sample().analysed(geometry.sources().read(field));
    }

    double[] masses(SampleGeometry geometry) {
        double[] all = geometry.sources().read(field);
        int[] negative = geometry.sample().rowsWhere(row -> all[row] < 0);
        if (negative.length > 0) {
            throw new InputException("A mass cannot be negative, but " + field + " is for "
                    + geometry.sample().names(negative) + ".");
        }
        return values(geometry);
    }

    private static final class Mass extends FieldKind {
        Mass(String field) {
            super(field);
        }

        @Override
        public SpatialWeights build(SampleGeometry geometry) {
            return WeightsInternals.describedAs(
                    SpatialWeights.mass(masses(geometry)),
                    Message.of("the neighbour's {0}", geometry.sources().describe(field)));
        }
    }

    private static final class Gravity extends FieldKind {
        private final double exponent;

        Gravity(String field, Optional<String> exponent) {
            super(field);
            this.exponent = exponent.map(DecayKind::exponent).orElse(2.0);
        }

        @Override
        public SpatialWeights build(SampleGeometry geometry) {
            Message mass = geometry.sources().describe(field);
            Message rule = Message.of("gravity of {0} with exponent {1}", mass, Formatting.number(exponent, 12));
            Function<Places, SpatialWeights> gravity =
                    places -> SpatialWeights.gravity(places, masses(geometry), exponent);
            return DecayKind.power(geometry, places -> WeightsInternals.describedAs(gravity.apply(places), rule));
        }
    }

    private static final class Economic extends FieldKind {
        /** Keeps the weight of equal values finite until it is known whether any are linked. */
        private static final double TINY_DIFFERENCE = 1e-30;

        private final double least;

        Economic(String field, Optional<String> least) {
            super(field);
            String rule = "the least difference must be above 0";
            this.least = least.isEmpty() ? 0 : NumberText.require(least.get(), d -> d > 0, rule);
        }

        @Override
        public SpatialWeights build(SampleGeometry geometry) {
            Message rule =
                    Message.of("inverse difference in {0}", geometry.sources().describe(field));
            return WeightsInternals.describedAs(
                    SpatialWeights.economic(values(geometry), least > 0 ? least : TINY_DIFFERENCE),
                    least > 0 ? Message.of("{0} of at least {1}", rule, Formatting.number(least, 12)) : rule);
        }

        @Override
        public void check(SampleGeometry geometry, SpatialWeights product) {
            double[] g = values(geometry);
            Sample sample = geometry.sample();
            Function<int[], String> describe = pair -> sample.nameAt(pair[0]) + " and " + sample.nameAt(pair[1]) + " ("
                    + Formatting.number(g[pair[0]], 12) + ")";
            Stream<int[]> ties = least > 0
                    ? Stream.empty()
                    : ties(g, WeightsInternals.matrix(product).raw());
            List<String> pairs = ties.limit(1000).map(describe).toList();
            if (!pairs.isEmpty()) {
                double[] sorted = Arrays.stream(g).sorted().toArray();
                DoubleStream gaps = IntStream.range(1, g.length).mapToDouble(k -> sorted[k] - sorted[k - 1]);
                String step = Formatting.number(gaps.filter(d -> d > 0).min().orElse(1), 1);
                String listed = pairs.size() < 1000
                        ? Formatting.list(pairs)
                        : Formatting.list(pairs.subList(0, 5)) + " and many more";
                throw new InputException("Economic weights are infinite between equal values of " + field + ": "
                        + listed + ". Name a least difference, as in economic:" + field + ":" + step
                        + ", the smallest other one.");
            }
        }

        /** The linked pairs with equal values, from the links or from the values, whichever are few. */
        private static Stream<int[]> ties(double[] g, RawMatrix links) {
            Map<Double, List<Integer>> alike = links.isStored()
                    ? Map.of()
                    : IntStream.range(0, g.length).boxed().collect(Collectors.groupingBy(i -> g[i] + 0.0));
            return IntStream.range(0, g.length).boxed().<int[]>mapMulti((i, found) -> {
                List<Integer> same = alike.getOrDefault(g[i] + 0.0, List.of());
                for (int k = 0; k < (links.isStored() ? links.neighbourCount(i) : same.size()); k++) {
                    int j = links.isStored() ? links.neighbour(i, k) : same.get(k);
                    if (g[i] == g[j] && links.weight(i, j) > 0 && (i < j || links.weight(j, i) == 0)) {
                        found.accept(new int[] {i, j});
                    }
                }
            });
        }
    }
}
