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
    private static final int FEW = 8;

    /** An empty chart with linear axes. */
    public static Chart of(Message title, Message xLabel, Message yLabel) {
        return new Chart(title, xLabel, yLabel, Axes.LINEAR, List.of(), Collections.emptySortedMap(), List.of());
    }

    /** An empty chart whose texts are templates without arguments. */
    public static Chart of(String title, String xLabel, String yLabel) {
        return of(Message.of(title), Message.of(xLabel), Message.of(yLabel));
    }

    public Chart on(Axes other) {
        return new Chart(title, xLabel, yLabel, other, series, ticks, notes);
    }

    public Chart add(Series more) {
        return with(Stream.concat(series.stream(), Stream.of(more)).toList());
    }

    public Chart add(Message name, Mark mark, double[] x, double[] y) {
        return add(new Series(name, mark, x, y));
    }

    public Chart add(String name, Mark mark, double[] x, double[] y) {
        return add(Message.of(name), mark, x, y);
    }

    /** Labels the horizontal axis with a name for each of the places 0, 1, 2 and so on. */
    public Chart named(List<Message> names) {
        SortedMap<Double, Message> places = new TreeMap<>();
        names.forEach(name -> places.put((double) places.size(), name));
        return named(places);
    }

    /** Labels the horizontal axis with periods. Many periods named by plain numbers keep a numeric axis. */
    public Chart over(List<Period> periods) {
        SortedMap<Double, Message> names = new TreeMap<>();
        periods.forEach(period -> names.put(period.step(), Message.verbatim(period.label())));
        boolean numbered = periods.stream().allMatch(period -> period.label().equals(Column.spell(period.step())));
        return periods.size() > FEW && numbered ? this : named(names);
    }

    private Chart named(SortedMap<Double, Message> names) {
        return new Chart(title, xLabel, yLabel, axes, series, names, notes);
    }

    public Chart with(List<Series> others) {
        return new Chart(title, xLabel, yLabel, axes, others, ticks, notes);
    }

    public Chart noting(String template, Object... arguments) {
        return noting(Message.of(template, arguments));
    }

    public Chart noting(Message sentence) {
        List<Message> all = Stream.concat(notes.stream(), Stream.of(sentence)).toList();
        return new Chart(title, xLabel, yLabel, axes, series, ticks, all);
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
}
