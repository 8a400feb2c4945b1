package io.moraine.analysis.support;

import io.moraine.layer.support.Keys;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.Regions;
import io.moraine.layer.support.time.PeriodGeometries;
import io.moraine.layer.support.time.Timeline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The period of each row of a layer that repeats its regions, and the periods that a request chooses. */
final class RowPeriods {
    /** Empty if the periods cannot be read, which is reported once a field is. */
    private final Optional<Timeline> timeline;

    private final int[] periodOfRow;
    private final BitSet chosen = new BitSet();
    private final boolean all;

    RowPeriods(Layer rows, Request request) {
        List<String> times = Keys.of(rows, Timeline.column(rows, request.get(CommonOptions.TIME)));
        timeline = Timeline.of(times.stream().filter(time -> !time.isBlank()).collect(Collectors.toSet()));
        periodOfRow = times.stream()
                .mapToInt(time -> timeline.map(known -> known.indexOf(time)).orElse(-1))
                .toArray();
        List<String> wanted = request.all(CommonOptions.PERIOD);
        all = wanted.isEmpty() || timeline.isEmpty();
        timeline.ifPresent(known -> {
            chosen.set(0, all ? known.periods().size() : 0);
            wanted.forEach(text -> Arrays.stream(known.find(text)).forEach(chosen::set));
        });
    }

    /** A result for one year must not be written beside the values of another. */
    boolean isChosen(int row) {
        return all || (periodOfRow[row] >= 0 && chosen.get(periodOfRow[row]));
    }

    /** A feature for each region, which knows its geometry in each period if that changes. */
    Layer merge(Regions regions) {
        return timeline.map(known -> PeriodGeometries.merge(regions, known, periodOfRow, chosen))
                .orElseGet(regions::merged);
    }
}
