package io.moraine.analysis.internal.indices;

import io.moraine.analysis.support.view.Choropleth;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.layer.support.Column;
import java.util.List;
import java.util.Objects;

/**
 * What is kept of the single run for one row of the table.
 *
 * @param weights which of the kinds of weights it is under
 */
record IndexRunResult(
        IndexRow row,
        String name,
        int weights,
        LocalView view,
        Choropleth.Frame values,
        Column index,
        List<Column> companions,
        List<String> warnings) {
    LocalView.Tested tested() {
        return Objects.requireNonNull(view.tested());
    }

    Column p() {
        return Objects.requireNonNull(tested().p());
    }
}
