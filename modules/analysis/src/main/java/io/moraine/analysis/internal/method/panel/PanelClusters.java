package io.moraine.analysis.internal.method.panel;

import io.moraine.analysis.internal.study.BothDirections;
import io.moraine.analysis.internal.study.LocalClusters;
import io.moraine.analysis.support.view.Category;
import io.moraine.statistics.LocalTest;
import io.moraine.statistics.PanelAssociation;
import io.moraine.support.text.Message;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Labels the units whose part of a panel's index is unusual. That part sums products over time, so it can be large
 * where the means lie in an unlike quadrant, or small in a like one. Those units are said to move together or apart.
 */
final class PanelClusters {
    private static final Category TOGETHER = new Category("ALIKE", "Move together", Category.Role.ALIKE);
    private static final Category APART = new Category("UNLIKE", "Move apart", Category.Role.UNLIKE);
    private static final List<Category> LIKE = List.of(Category.HIGH_HIGH, Category.LOW_LOW, TOGETHER);
    private static final List<Category> UNLIKE = List.of(Category.LOW_HIGH, Category.HIGH_LOW, APART);

    private PanelClusters() {}

    static BothDirections.Test of(PanelAssociation direction, Message own, Message other) {
        LocalTest test = direction.localTest().orElseThrow();
        double[] scores = direction.unitScores();
        double[] lags = direction.unitLags();

        double[] all = direction.scores();
        double[] allLags = direction.lags();
        int n = scores.length;
        IntFunction<Category> label = i -> {
            List<Category> fitting = test.isUpperTail(i) ? LIKE : UNLIKE;
            Category quadrant = Category.quadrant(scores[i], lags[i]);
            // A quadrant names the unit only if its means make up most of its part, and the swings around them the
            // rest.
            double product = IntStream.range(0, all.length / n)
                    .mapToDouble(t -> all[t * n + i] * allLags[t * n + i])
                    .average()
                    .orElseThrow();
            return fitting.contains(quadrant) && 2 * Math.abs(scores[i] * lags[i]) >= Math.abs(product)
                    ? quadrant
                    : fitting.get(2);
        };
        return new BothDirections.Test(
                test,
                new LocalClusters.Labels(Message.of("{0} here and {1} nearby", own, other), LIKE, UNLIKE),
                label,
                Message.of("Local clusters of {0} with {1} nearby", own, other));
    }
}
