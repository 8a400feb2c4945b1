package io.moraine.analysis.support.view;

import io.moraine.layer.support.Column;
import io.moraine.layer.support.time.Period;
import io.moraine.support.text.Message;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One panel of a figure.
 *
 * @param ticks the names of places on the horizontal axis; empty if it shows numbers
 * @param notes sentences for the caption
 */
public record Chart(
        Message title,
        Message xLabel,
        Message yLabel,
        Axes axes,
        List<Series> series,
        SortedMap<Double, Message> ticks,
        List<Message> notes) {
    public Chart(
            Message title,
            Message xLabel,
            Message yLabel,
            Axes axes,
            List<Series> series,
            SortedMap<Double, Message> ticks) {
        this(title, xLabel, yLabel, axes, series, ticks, List.of());
    }

    private static final int FEW = 8;

    public Chart(Message title, Message xLabel, Message yLabel, Axes axes, List<Series> series) {
        this(title, xLabel, yLabel, axes, series, Collections.emptySortedMap());
    }

    /** With the periods' own names, unless they are many and those are their steps. */
    public Chart over(List<Period> periods) {
        SortedMap<Double, Message> names = new TreeMap<>();
        periods.forEach(period -> names.put(period.step(), Message.verbatim(period.label())));
        return periods.size() > FEW
                        && periods.stream().allMatch(period -> period.label().equals(Column.spell(period.step())))
                ? this
                : named(names);
    }

    public Chart named(SortedMap<Double, Message> names) {
        return new Chart(title, xLabel, yLabel, axes, series, names, notes);
    }

    public Chart with(List<Series> others) {
        return new Chart(title, xLabel, yLabel, axes, others, ticks, notes);
    }

    public Chart noting(String template, Object... arguments) {
        return noting(Message.of(template, arguments));
    }

    public Chart noting(Message sentence) {
        return new Chart(
                title,
                xLabel,
                yLabel,
                axes,
                series,
                ticks,
                Stream.concat(notes.stream(), Stream.of(sentence)).toList());
    }

    public Chart titled(Message other) {
        return new Chart(other, xLabel, yLabel, axes, series, ticks, notes);
    }

    public enum Axes {
        LINEAR,
        /** Linear, with the scales of the figure's other charts of this kind. */
        SHARED,
        /** Linear, with ticks at whole numbers alone, though the points may be jittered. */
        COUNTS,
        /** Linear, crossing at the origin, with the four quadrants named. */
        QUADRANTS,
        /** As QUADRANTS, but with the lag on the horizontal axis. */
        INVERSE_QUADRANTS,
        LOG_LOG
    }

    public enum Mark {
        POINTS,
        /** Points that are the features, row for row, and so can be labelled. */
        FEATURES,
        LINE,
        LINE_WITH_POINTS,
        /** Points in a colour of their own, as those of a line would be. */
        DOTS,
        /** White discs that make the points beneath them hollow. */
        HOLLOW,
        /** Lines that break at each NaN, in the colours of their categories. */
        PATHS,
        DASHED,
        BARS,
        /** Bars in a stronger colour, over the others. */
        MARKED_BARS
    }

    /**
     * Points with NaN are left out.
     *
     * @param name for the legend; empty for none
     * @param categories colours the points
     */
    public record Series(Message name, Mark mark, double[] x, double[] y, @Nullable Categories categories) {
        public Series(Message name, Mark mark, double[] x, double[] y) {
            this(name, mark, x, y, null);
        }
    }

    public static Chart of(Message title, Message xLabel, Message yLabel, Series... series) {
        return new Chart(title, xLabel, yLabel, Axes.LINEAR, List.of(series));
    }
}
