package io.moraine.analysis.internal.indices;

import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.TestConventions;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.support.Request;
import io.moraine.statistics.GlobalTest;
import io.moraine.support.text.Message;
import java.util.List;
import java.util.function.Function;

/**
 * A global index with local parts, as a table of several words it.
 *
 * @param title such as "Moran's I"
 * @param local such as "Local Moran's I"
 * @param more what a variable is if the test finds more association than expected, and {@code less} if less
 * @param attribute the one that holds the local index
 */
public record IndexStatistic(
        String title,
        String local,
        String symbol,
        String lagLabel,
        String more,
        String less,
        Function<Request, String> attribute) {
    /** Adds the table of one row, which a single run does not print. Call it after the verdict. */
    public void tabulate(TestConventions testing, double index, GlobalTest test) {
        Study study = testing.study();
        TestSettings testSettings = testing.testSettings();
        TimeSlice slice = study.slice(0);
        var row = new IndexRow(
                slice.period() == null ? Message.EMPTY : slice.field(),
                slice.field(),
                slice.period(),
                WeightsOptions.chosen(study.sample().layer(), study.request())
                        .get(0)
                        .label(),
                study.size(),
                new IndexRow.Numbers(
                        index,
                        test.expected(),
                        Math.sqrt(test.variance()),
                        test.z(),
                        test.pNormal(),
                        test.pPermutation()),
                IndexRow.Verdict.of(test, testSettings),
                testing.isDoubtful(test));
        study.table(new IndexTable(this, List.of(row), testSettings.alternative(), testing.global()).asLayer());
        study.presentation().unlisted(IndexTable.NAME);
    }
}
