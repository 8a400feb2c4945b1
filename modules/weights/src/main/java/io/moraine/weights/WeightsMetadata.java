package io.moraine.weights;

import io.moraine.InputException;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.internal.LinkBudget;
import io.moraine.weights.internal.NearestGraph;
import io.moraine.weights.internal.algebra.Algebra;
import io.moraine.weights.support.NeighbourGraph;
import io.moraine.weights.support.RawMatrix;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The description, places, ids and added links that go with a matrix of weights.
 *
 * @param rule says how the links were found
 * @param unmentionedLinks the added links that the rule does not mention, and that the description must therefore count
 */
record WeightsMetadata(
        Message rule,
        int unmentionedLinks,
        @Nullable Places places,
        List<String> ids,
        @Nullable String idField,
        List<AddedLink> added) {
    WeightsMetadata(Message rule, @Nullable Places places) {
        this(rule, 0, places, List.of(), null, List.of());
    }

    Message description() {
        return unmentionedLinks == 0
                ? rule
                : Message.of(
                        unmentionedLinks == 1 ? "{0} with {1} added link" : "{0} with {1} added links",
                        rule,
                        Formatting.count(unmentionedLinks));
    }

    WeightsMetadata describedAs(Message other) {
        return new WeightsMetadata(other, 0, places, ids, idField, added);
    }

    WeightsMetadata at(Places other) {
        return new WeightsMetadata(rule, unmentionedLinks, other, ids, idField, added);
    }

    WeightsMetadata withIds(List<String> others, @Nullable String field) {
        Set<String> seen = new HashSet<>();
        for (String id : others) {
            if (!seen.add(id)) {
                throw new InputException("Two features have the id '" + id + "'.");
            }
        }
        return new WeightsMetadata(rule, unmentionedLinks, places, List.copyOf(others), field, added);
    }

    WeightsMetadata upToOrder(int order) {
        return new WeightsMetadata(
                Message.of("{0} up to order {1}", rule, order), unmentionedLinks, places, ids, idField, added);
    }

    WeightsMetadata withAdded(List<AddedLink> more) {
        List<AddedLink> all = Stream.concat(added.stream(), more.stream()).toList();
        return new WeightsMetadata(rule, unmentionedLinks + more.size(), places, ids, idField, all);
    }

    /** Merges the metadata of two weights that are being combined. Places and ids come from the first that has any. */
    WeightsMetadata and(WeightsMetadata other, Message both) {
        if (!ids.isEmpty() && !other.ids.isEmpty() && !ids.equals(other.ids)) {
            throw new InputException("Weights can be combined only if they have the same ids in the same order.");
        }
        WeightsMetadata named = ids.isEmpty() ? other : this;
        return new WeightsMetadata(
                both,
                0,
                places == null ? other.places : places,
                named.ids,
                named.idField,
                Stream.concat(added.stream(), other.added.stream()).distinct().toList());
    }

    WeightsMetadata subset(int[] kept, int size) {
        int[] numbers = new int[size];
        Arrays.fill(numbers, -1);
        IntStream.range(0, kept.length).forEach(k -> numbers[kept[k]] = k);
        List<AddedLink> keptLinks = added.stream()
                .map(link -> new AddedLink(numbers[link.from()], numbers[link.to()], link.gap()))
                .filter(link -> link.from() >= 0 && link.to() >= 0)
                .toList();
        return new WeightsMetadata(
                rule,
                Math.min(unmentionedLinks, keptLinks.size()),
                places == null ? null : places.subset(kept),
                ids.isEmpty() ? ids : Arrays.stream(kept).mapToObj(ids::get).toList(),
                idField,
                keptLinks);
    }

    Workers workers() {
        return places == null ? Workers.all() : places.workers();
    }

    LinkBudget budget() {
        return places == null ? LinkBudget.DEFAULT : places.budget();
    }

    Algebra algebra() {
        return new Algebra(budget(), workers());
    }

    /** Gives the graph on which robust tests judge smoothness: from the places, or failing those from the links. */
    Function<Workers, NeighbourGraph> graph(RawMatrix raw) {
        return workers -> places != null && places.geography().isMeasurable()
                ? places.geography().graph(workers)
                : NearestGraph.of(raw);
    }
}
