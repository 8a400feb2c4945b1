package io.moraine.analysis.internal.study;

import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.LocalScale;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.layer.support.Column;
import io.moraine.statistics.LocalAssociation;
import io.moraine.support.text.Message;

/** The attributes and the view of a local Moran analysis, of a field or of residuals. */
public final class LocalMoran {
    private LocalMoran() {}

    /** Adds them to an outcome, and returns the attribute that holds the local index. */
    public static Column add(OutcomeBuilder outcome, LocalAssociation local, Message subject) {
        ResultAttributes out = outcome.attributes();
        double[] scores = local.scores();
        double[] lags = local.lags();
        Column own = out.own("STD", scores);
        Column lag = out.local("LAG", lags);
        Column index = out.local("LISA", local.indices());
        out.local("LISA_Z", local.test().z());
        Column p = out.local("LISA_P", local.test().p());
        out.local("LISA_Q", local.test().falseDiscoveryRates());
        Categories quadrants = out.quadrants("QUADRANT", scores, lags);
        var clusters = LocalClusters.of(
                outcome, local.test(), p, "CLUSTER", LocalClusters.Labels.QUADRANTS, LocalClusters.byTail(local));
        Message across = Message.of("{0}, standardised", subject);
        Message up = Message.of("Spatial lag of {0}", subject);
        var scatter = new LocalView.Scatter(across, own, up, lag, local.slope(), quadrants);
        outcome.presentation().local(new LocalView(subject, scatter, index, LocalScale.AROUND_ZERO, clusters.view()));
        clusters.addRemark(Message.of("Local clusters"));
        return index;
    }
}
