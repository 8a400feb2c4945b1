package io.moraine.analysis;

import java.util.Map;

/**
 * How many neighbours features have.
 *
 * @param neighbourCounts for each number of neighbours, how many features have it
 */
public record NeighbourSummary(
        int minNeighbours,
        double meanNeighbours,
        int maxNeighbours,
        boolean symmetric,
        Map<Integer, Integer> neighbourCounts) {}
