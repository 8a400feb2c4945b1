package io.moraine.analysis;

import java.util.Map;

/**
 * How many neighbours the features have, as {@link Moraine#weights} reports it.
 *
 * @param minNeighbours the fewest neighbours of any feature; 0 if an isolate was kept
 * @param meanNeighbours the number of directed links divided by the number of features
 * @param maxNeighbours the most neighbours of any feature
 * @param symmetric whether every link has the same weight in both directions, before normalisation
 * @param neighbourCounts for each number of neighbours that occurs, in ascending order, how many features have it
 */
public record NeighbourSummary(
        int minNeighbours,
        double meanNeighbours,
        int maxNeighbours,
        boolean symmetric,
        Map<Integer, Integer> neighbourCounts) {}
