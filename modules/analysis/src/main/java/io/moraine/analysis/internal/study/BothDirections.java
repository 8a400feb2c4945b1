package io.moraine.analysis.internal.study;

import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.LocalScale;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.layer.support.Column;
import io.moraine.statistics.LocalTest;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The attributes and views of x against the lag of y, and of the reverse, which cross-sections and panels share. */
public final class BothDirections {
    /** One variable against the lag of the other, for each feature. */
    public record Direction(double[] own, double[] lag, double[] index, double slope) {
        Category quadrant(int i) {
            return Category.quadrant(own[i], lag[i]);
        }
    }

    private static final List<String> VARIABLE = List.of("X", "Y");
    private static final List<String> PAIR = List.of("XY", "YX");

    private final OutcomeBuilder outcome;
    private final List<Message> fields;
    private final List<Direction> both;
    private final List<Column> own;
    private final List<Column> lag;
    private final List<Column> index;

    /** Adds the values, their lags and the local indices. */
    public BothDirections(OutcomeBuilder outcome, Message x, Message y, Direction xy, Direction yx) {
        this.outcome = outcome;
        fields = List.of(x, y);
        both = List.of(xy, yx);
        ResultAttributes out = outcome.attributes();
        own = each(d -> out.own("STD_" + VARIABLE.get(d), both.get(d).own()));
        lag = each(d -> out.local("LAG_" + VARIABLE.get(d), both.get(1 - d).lag()));
        index = each(d -> out.local("LSCI_" + PAIR.get(d), both.get(d).index()));
    }

    /** Adds the quadrants. {@code whose} says where the other variable is taken, as in "neighbours'". */
    public void untested(String whose) {
        finish(quadrants(), whose, List.of());
    }

    /** The local test of a direction, how to label what it marks, and the heading of their count. */
    public record Test(LocalTest test, LocalClusters.Labels labels, IntFunction<Category> label, Message heading) {}

    /** Adds the p-values, quadrants and clusters. */
    public void tested(IntFunction<Test> ofDirection) {
        List<Test> tests = each(ofDirection);
        List<Column> p = each(d -> outcome.attributes()
                .local("P_" + PAIR.get(d), tests.get(d).test().p()));
        List<Categories> quadrants = quadrants();
        List<LocalClusters> clusters = each(d -> {
            Test test = tests.get(d);
            return LocalClusters.of(
                    outcome, test.test(), p.get(d), "CLUST_" + PAIR.get(d), test.labels(), test.label());
        });
        finish(quadrants, "neighbours'", clusters);
        for (int d = 0; d < 2; d++) {
            clusters.get(d).addRemark(tests.get(d).heading());
        }
    }

    private List<Categories> quadrants() {
        return each(d -> outcome.attributes()
                .quadrants("QUAD_" + PAIR.get(d), both.get(d).own(), both.get(d).lag()));
    }

    private void finish(List<Categories> quadrants, String whose, List<LocalClusters> clusters) {
        IntToDoubleFunction agree = i -> both.get(0).quadrant(i) == both.get(1).quadrant(i) ? 1 : 0;
        outcome.attributes().whole("AGREE", Vectors.of(outcome.study().size(), agree), true);
        for (int d = 0; d < 2; d++) {
            Message subject = Message.of("{0} with " + whose + " {1}", fields.get(d), fields.get(1 - d));
            Message across = Message.of("{0}, standardised", fields.get(d));
            Message up = Message.of("Lag: " + whose + " {0}", fields.get(1 - d));
            var scatter = new LocalView.Scatter(
                    across, own.get(d), up, lag.get(1 - d), both.get(d).slope(), quadrants.get(d));
            LocalView.Tested tested =
                    clusters.isEmpty() ? null : clusters.get(d).view();
            outcome.presentation().local(new LocalView(subject, scatter, index.get(d), LocalScale.AROUND_ZERO, tested));
        }
    }

    private static <T> List<T> each(IntFunction<T> ofDirection) {
        return List.of(ofDirection.apply(0), ofDirection.apply(1));
    }
}
