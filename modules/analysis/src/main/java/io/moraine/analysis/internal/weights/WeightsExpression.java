package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.weights.Normalization;
import io.moraine.weights.SpatialWeights;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How to build some weights from their parts. */
sealed interface WeightsExpression {
    SpatialWeights build(SampleGeometry geometry);

    Stream<Leaf> leaves();

    default boolean is(Trait trait) {
        return leaves().anyMatch(leaf -> leaf.kind().is(trait));
    }

    record Leaf(WeightsKind kind, WeightsKind.Builder builder, Optional<String> argument) implements WeightsExpression {
        @Override
        public SpatialWeights build(SampleGeometry geometry) {
            return builder.build(geometry);
        }

        @Override
        public Stream<Leaf> leaves() {
            return Stream.of(this);
        }
    }

    /** One or more factors. */
    record Product(List<WeightsExpression> factors) implements WeightsExpression {
        /** The sparse factors say who is linked, so islands are joined before the others weigh the links. */
        @Override
        public SpatialWeights build(SampleGeometry geometry) {
            Predicate<WeightsExpression> sparse =
                    factor -> factor.leaves().allMatch(leaf -> leaf.kind().is(Trait.SPARSE));
            Optional<SpatialWeights> links = factors.stream()
                    .filter(sparse)
                    .map(factor -> factor.build(geometry))
                    .reduce(SpatialWeights::times)
                    .map(geometry.linkAdder()::withAddedLinks);
            Stream<SpatialWeights> others =
                    factors.stream().filter(sparse.negate()).map(factor -> factor.build(geometry));
            SpatialWeights product = Stream.concat(links.stream(), others)
                    .reduce(SpatialWeights::times)
                    .orElseThrow();
            geometry.expectWork(product);
            for (WeightsExpression factor : factors) {
                if (factor instanceof Leaf leaf) {
                    leaf.builder().check(geometry, product);
                }
            }
            return product;
        }

        @Override
        public Stream<Leaf> leaves() {
            return factors.stream().flatMap(WeightsExpression::leaves);
        }

        /** Asks each factor, since a mixture has traits that none of its leaves has. */
        @Override
        public boolean is(Trait trait) {
            return factors.stream().anyMatch(factor -> factor.is(trait));
        }
    }

    /** Two or more terms. */
    record Mixture(List<WeightsExpression> terms, double[] shares) implements WeightsExpression {
        @Override
        public SpatialWeights build(SampleGeometry geometry) {
            Normalization how = geometry.request().get(WeightsOptions.NORMALIZE);
            Stream<SpatialWeights> parts =
                    terms.stream().map(term -> term.build(geometry).normalized(how));
            return SpatialWeights.mixture(parts.toList(), shares);
        }

        @Override
        public Stream<Leaf> leaves() {
            return terms.stream().flatMap(WeightsExpression::leaves);
        }

        @Override
        public boolean is(Trait trait) {
            return trait == Trait.VALUED || trait == Trait.ONE_WAY || WeightsExpression.super.is(trait);
        }
    }
}
