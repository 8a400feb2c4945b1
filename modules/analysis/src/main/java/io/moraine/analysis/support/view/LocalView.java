package io.moraine.analysis.support.view;

import io.moraine.layer.support.Column;
import org.jspecify.annotations.Nullable;

/**
 * One set of local results, row for row with the features: what a map and its linked scatterplot show.
 *
 * @param subject such as "GRP_PC" or "GRP_PC and the neighbours' URBAN"
 * @param own the horizontal axis of the scatterplot, and {@code lag} the vertical one, with NaN where there is no point
 * @param slope of the trend line through the origin, or NaN for none
 */
public record LocalView(
        String subject,
        String ownLabel,
        String lagLabel,
        Column own,
        Column lag,
        double slope,
        Column index,
        LocalScale scale,
        Categories quadrants,
        @Nullable Tested tested) {
    /**
     * The classes that a local test, or some other rule, puts the features in.
     *
     * @param p null if the classes are not those of one test
     * @param method how the p-values were found; empty if nothing was tested
     * @param title what the clusters are, for a legend
     * @param smallest the least that a p-value can be
     * @param cutoff the most that a significant one can be, after the correction
     */
    public record Tested(
            @Nullable Column p,
            String method,
            Categories clusters,
            String title,
            double smallest,
            double cutoff,
            boolean corrected) {
        public Tested(String method, Categories clusters, String title) {
            this(null, method, clusters, title, 0, 0, false);
        }
    }

    /** The clusters, or the quadrants where there is no local test. */
    public Categories categories() {
        return tested == null ? quadrants : tested.clusters();
    }

    public boolean hasQuadrants() {
        return !quadrants.classes().isEmpty();
    }
}
