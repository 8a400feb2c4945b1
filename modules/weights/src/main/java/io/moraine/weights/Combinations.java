package io.moraine.weights;

import io.moraine.InputException;
import io.moraine.support.IntList;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.internal.SparseWeightsBuilder;
import io.moraine.weights.internal.algebra.Algebra;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Derives weights from other weights: products, mixtures, and weights with added links. */
final class Combinations {
    private Combinations() {}

    private static RawMatrix raw(SpatialWeights weights) {
        return weights.matrix().raw();
    }

    private static Message bracketed(SpatialWeights weights) {
        return Message.of("({0})", weights.metadata().description());
    }

    static SpatialWeights product(SpatialWeights a, SpatialWeights b) {
        a.requireSize(b.size(), "feature");
        WeightsMetadata both = a.metadata().and(b.metadata(), bracketed(a).append(" x ", bracketed(b)));
        return a.derived(both.algebra().times(raw(a), raw(b)), both);
    }

    static SpatialWeights mixture(List<SpatialWeights> terms, double[] shares) {
        if (terms.isEmpty()
                || shares.length != terms.size()
                || !Arrays.stream(shares).allMatch(share -> share > 0 && Double.isFinite(share))) {
            throw new InputException("A mixture needs at least one term, and for each a share above 0.");
        }
        SpatialWeights first = terms.get(0);
        Message description = Message.join(
                " + ",
                IntStream.range(0, shares.length)
                        .mapToObj(t -> Message.of("{0} x {1}", Formatting.number(shares[t]), bracketed(terms.get(t))))
                        .toList());
        WeightsMetadata all =
                terms.stream().map(SpatialWeights::metadata).reduce(first.metadata(), (a, b) -> a.and(b, description));
        Algebra algebra = all.algebra();
        RawMatrix sum = IntStream.range(0, shares.length)
                .mapToObj(t -> {
                    first.requireSize(terms.get(t).size(), "feature");
                    NormalizedMatrix term = terms.get(t).matrix();
                    if (term.isolates() == term.size()) {
                        throw new InputException("No feature has a neighbour under "
                                + terms.get(t).description() + ", so it cannot have a share in a mixture.");
                    }
                    return algebra.scaled(term.raw(), Vectors.scaled(term.scale(), shares[t]));
                })
                .reduce(algebra::plus)
                .orElseThrow();
        return first.derived(sum, all);
    }

    static SpatialWeights linked(SpatialWeights weights, int[]... pairs) {
        return adding(
                weights,
                Arrays.stream(pairs)
                        .map(pair -> {
                            if (pair.length != 2 || pair[0] == pair[1]) {
                                throw new InputException(
                                        "A link needs two different features, but got " + Arrays.toString(pair) + ".");
                            }
                            return new AddedLink(
                                    Objects.checkIndex(pair[0], weights.size()),
                                    Objects.checkIndex(pair[1], weights.size()),
                                    Double.NaN);
                        })
                        .toList());
    }

    static SpatialWeights connected(SpatialWeights weights, Places places) {
        weights.requireSize(places.size(), "place");
        if (weights.isolates().length == 0
                && Arrays.stream(weights.components()).allMatch(group -> group == 0)) {
            return weights;
        }
        weights.metadata().budget().expect(weights.links());
        return adding(
                weights,
                places.geography().bridges(raw(weights), places.workers()).stream()
                        .map(bridge -> new AddedLink(bridge.from(), bridge.to(), bridge.gap()))
                        .toList());
    }

    private static SpatialWeights adding(SpatialWeights weights, List<AddedLink> wanted) {
        RawMatrix raw = raw(weights);
        Set<List<Integer>> seen = new HashSet<>();
        List<AddedLink> added = wanted.stream()
                .filter(link -> raw.weight(link.from(), link.to()) == 0 || raw.weight(link.to(), link.from()) == 0)
                .filter(link -> seen.add(List.of(Math.min(link.from(), link.to()), Math.max(link.from(), link.to()))))
                .toList();
        if (added.isEmpty()) {
            return weights;
        }
        double[] sums = weights.matrix().rawRows().sums();
        double usual = raw.links() == 0 ? 1 : Vectors.sum(sums) / (double) raw.links();
        var from = new IntList();
        var to = new IntList();
        DoubleStream.Builder values = DoubleStream.builder();
        for (AddedLink link : added) {
            int count = raw.neighbourCount(link.from()) + raw.neighbourCount(link.to());
            for (int i : new int[] {link.from(), link.to()}) {
                int j = link.from() + link.to() - i;
                if (raw.weight(i, j) == 0) {
                    from.add(i);
                    to.add(j);
                    values.add(count == 0 ? usual : (sums[i] + sums[j]) / count);
                }
            }
        }
        RawMatrix more = SparseWeightsBuilder.directed(
                raw.size(), from.toArray(), to.toArray(), values.build().toArray());
        return weights.derived(
                weights.metadata().algebra().plus(raw, more), weights.metadata().withAdded(added));
    }
}
