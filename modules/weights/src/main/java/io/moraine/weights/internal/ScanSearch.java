package io.moraine.weights.internal;

import io.moraine.support.IntList;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.NeighbourSearch;

/** Searches by looking at every distance. Ties go to the earlier feature. */
record ScanSearch(Distances distances) implements NeighbourSearch {
    @Override
    public int size() {
        return distances.size();
    }

    @Override
    public int featureAt(int position) {
        return position;
    }

    @Override
    public void within(int i, double radius, IntList found) {
        for (int j = 0; j < size(); j++) {
            if (j != i && distances.between(i, j) <= radius) {
                found.add(j);
            }
        }
    }

    @Override
    public void nearest(int i, int k, IntList found) {
        var best = new NearestCandidates(k, Integer::compare);
        for (int j = 0; j < size(); j++) {
            double d = distances.between(i, j);
            if (j != i && d < Double.POSITIVE_INFINITY) {
                best.offer(j, d);
            }
        }
        best.appendTo(found);
    }
}
