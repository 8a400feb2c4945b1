package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.weights.Normalization;
import io.moraine.weights.SpatialWeights;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How to build some weights from their parts. */
sealed interface Recipe {
    SpatialWeights build(Space space);

    Stream<Leaf> leaves();

    default boolean is(Trait trait) {
        return leaves().anyMatch(leaf -> leaf.kind().is(trait));
    }

    record Leaf(WeightsKind kind, WeightsKind.Builder builder, Optional<String> argument) implements Recipe {
        @Override
        public SpatialWeights build(Space space) {
            return builder.build(space);
        }

        @Override
        public Stream<Leaf> leaves() {
            return Stream.of(this);
        }
    }

    /** One or more factors. */
    record Product(List<Recipe> factors) implements Recipe {
        /** The sparse factors say who is linked, so islands are joined before the others weigh the links. */
        @Override
        public SpatialWeights build(Space space) {
            Map<Boolean, List<Recipe>> bySparseness = factors.stream()
                    .collect(Collectors.partitioningBy(factor ->
                            factor.leaves().allMatch(leaf -> leaf.kind().is(Trait.SPARSE))));
            Optional<SpatialWeights> links = bySparseness.getOrDefault(true, List.of()).stream()
                    .map(factor -> factor.build(space))
                    .reduce(SpatialWeights::times)
                    .map(space.bridging()::bridged);
            SpatialWeights product = Stream.concat(
                            links.stream(),
                            bySparseness.getOrDefault(false, List.of()).stream().map(factor -> factor.build(space)))
                    .reduce(SpatialWeights::times)
                    .orElseThrow();
            space.expectWork(product);
            for (Recipe factor : factors) {
                if (factor instanceof Leaf leaf) {
                    leaf.builder().check(space, product);
                }
            }
            return product;
        }

        @Override
        public Stream<Leaf> leaves() {
            return factors.stream().flatMap(Recipe::leaves);
        }

        @Override
        public boolean is(Trait trait) {
            return factors.stream().anyMatch(factor -> factor.is(trait));
        }
    }

    /** Two or more terms. */
    record Mixture(List<Recipe> terms, double[] shares) implements Recipe {
        @Override
        public SpatialWeights build(Space space) {
            Normalization how = space.request().get(WeightsOptions.NORMALIZE);
            return SpatialWeights.mixture(
                    terms.stream()
                            .map(term -> term.build(space).normalized(how))
                            .toList(),
                    shares);
        }

        @Override
        public Stream<Leaf> leaves() {
            return terms.stream().flatMap(Recipe::leaves);
        }

        @Override
        public boolean is(Trait trait) {
            return trait == Trait.VALUED || trait == Trait.ONE_WAY || Recipe.super.is(trait);
        }
    }
}
