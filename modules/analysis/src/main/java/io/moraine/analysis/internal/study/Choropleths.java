package io.moraine.analysis.internal.study;

import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.variable.Rate;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.layer.support.Column;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Makes the maps of the variables themselves. */
public final class Choropleths {

    private Choropleths() {}

    /** Makes a map for each variable, with its periods as frames. */
    public static List<Choropleth> of(Sample sample, List<Study.Variable> variables) {
        Map<Message, List<Study.Variable>> groups = new LinkedHashMap<>();
        for (Study.Variable variable : variables) {
            TimeSlice slice = variable.slice();
            Message key = slice.period() == null ? slice.name() : slice.field();
            groups.computeIfAbsent(key, unseen -> new ArrayList<>()).add(variable);
        }
        List<Choropleth> maps = new ArrayList<>();
        groups.forEach(
                (field, all) -> maps.add(of(sample, all.size() == 1 ? all.get(0).name() : field, all)));
        return maps;
    }

    static Choropleth of(Sample sample, Message name, List<Study.Variable> periods) {
        List<Choropleth.Frame> frames = new ArrayList<>();
        for (Study.Variable variable : periods) {
            Column values = Column.of("", written(sample, shown(variable)));
            frames.add(new Choropleth.Frame(variable.slice().periodLabel(), Message.EMPTY, values));
        }
        return inQuantiles(name, isRate(periods.get(0)), frames);
    }

    /** The values to map. An empirical Bayes rate is tested as z-scores, but mapped as the smoothed rate. */
    public static double[] shown(Study.Variable variable) {
        Supplier<double[]> smoothed = variable.slice().companions().get(Rate.SMOOTHED);
        return smoothed == null ? variable.values() : smoothed.get();
    }

    /** Whether what is {@link #shown} is a count per head, with no transform after that. */
    public static boolean isRate(Study.Variable variable) {
        Supplier<double[]> raw = variable.slice().companions().get(Rate.CRUDE);
        return variable.slice().companions().containsKey(Rate.SMOOTHED)
                || (raw != null && Arrays.equals(raw.get(), variable.values()));
    }

    /** Picks the values of the written rows from those of the whole layer. */
    public static double[] written(Sample sample, double[] values) {
        int[] selected = sample.selected();
        return selected.length == values.length ? values : Vectors.of(selected.length, r -> values[selected[r]]);
    }

    public static Choropleth inQuantiles(Message variable, boolean rate, List<Choropleth.Frame> frames) {
        Message name = Rate.smoothed(variable);
        // Shared classes would show only the growth of a variable, and none of its pattern.
        if (frames.size() > 1) {
            return Choropleth.ofClasses(name, frames);
        }
        double[] values = ((Column.Doubles) frames.get(0).values()).values();
        var breaks =
                new Lazy<>(() -> Classification.usual(sorted(List.of(values))).breaks());
        return new Choropleth(name, frames, breaks, Double.NaN, rate);
    }

    /** The values of all periods in ascending order, without NaN. */
    public static double[] sorted(List<double[]> periods) {
        double[] all = periods.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !Double.isNaN(value))
                .toArray();
        Arrays.sort(all);
        return all;
    }
}
