package io.moraine.analysis.internal.indices;

import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.layer.support.Column;
import io.moraine.support.text.Message;
import java.util.List;
import java.util.Objects;

/**
 * What is kept of the single run for one row of the table.
 *
 * @param weights which of the kinds of weights it is under
 */
record IndexRowResult(
        IndexRow row,
        TimeSlice slice,
        int weights,
        LocalView view,
        Choropleth.Frame values,
        Column index,
        List<Column> companions,
        List<Message> warnings) {
    LocalView.Tested tested() {
        return Objects.requireNonNull(view.tested());
    }

    Column p() {
        return Objects.requireNonNull(tested().p());
    }
}
