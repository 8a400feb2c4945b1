package io.moraine.analysis.support.view;

import io.moraine.layer.support.Column;
import io.moraine.support.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * One set of local results, row for row with the features: what a map and its linked scatterplot show.
 *
 * @param subject such as "GRP_PC" or "GRP_PC and the neighbours' URBAN"
 * @param note what a small map prints beneath the subject, such as the global index; may be empty
 * @param tested null if the features were put into no classes but their quadrants
 */
public record LocalView(
        Message subject, Message note, Scatter scatter, Column index, LocalScale scale, @Nullable Tested tested) {
    /**
     * The scatterplot, with NaN where a feature has no point.
     *
     * @param slope of the trend line through the origin, or NaN for none
     */
    public record Scatter(Message xLabel, Column x, Message yLabel, Column y, double slope, Categories quadrants) {}
    /**
     * The classes that a local test, or some other rule, puts the features in.
     *
     * @param p null if the classes are not those of one test
     * @param isTest false if the classes follow from a rule, and nothing was tested
     * @param title what the clusters are, for a legend
     * @param smallest the least that a p-value can be
     * @param cutoff the most that a significant one can be, after the correction
     */
    public record Tested(
            @Nullable Column p,
            boolean isTest,
            Categories clusters,
            Message title,
            double smallest,
            double cutoff,
            boolean corrected) {
        public Tested(boolean isTest, Categories clusters, Message title) {
            this(null, isTest, clusters, title, 0, 0, false);
        }

        public Tested with(Column otherP, Categories otherClusters) {
            return new Tested(otherP, isTest, otherClusters, title, smallest, cutoff, corrected);
        }
    }

    /** Makes a view without a note. */
    public LocalView(Message subject, Scatter scatter, Column index, LocalScale scale, @Nullable Tested tested) {
        this(subject, Message.EMPTY, scatter, index, scale, tested);
    }

    public Categories quadrants() {
        return scatter.quadrants();
    }

    /** The clusters, or the quadrants where there is no local test. */
    public Categories categories() {
        return tested == null ? quadrants() : tested.clusters();
    }

    public boolean hasQuadrants() {
        return !quadrants().classes().isEmpty();
    }
}
