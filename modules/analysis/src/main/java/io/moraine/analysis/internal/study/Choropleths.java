package io.moraine.analysis.internal.study;

import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.variable.Rate;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.layer.support.Column;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Makes the maps of the variables themselves. */
public final class Choropleths {

    private Choropleths() {}

    /** One for each variable, with its periods as frames. */
    public static List<Choropleth> of(Sample sample, List<Study.Variable> variables) {
        return variables.stream()
                .collect(Collectors.groupingBy(
                        variable -> variable.slice().period() == null
                                ? variable.name()
                                : variable.slice().field(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> of(
                        sample,
                        group.getValue().size() == 1 ? group.getValue().get(0).name() : group.getKey(),
                        group.getValue()))
                .toList();
    }

    static Choropleth of(Sample sample, Message name, List<Study.Variable> periods) {
        return inQuantiles(
                name,
                isRate(periods.get(0)),
                periods.stream()
                        .map(variable -> new Choropleth.Frame(
                                variable.slice().period() == null
                                        ? ""
                                        : variable.slice().label(),
                                Message.EMPTY,
                                Column.of("", written(sample, shown(variable)))))
                        .toList());
    }

    /** A standardised rate is for testing, and the smoothed one for a map. */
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

    /** From the rows of the layer to those that are written. */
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
        return new Choropleth(
                name,
                frames,
                new Lazy<>(() -> Classification.usual(
                                sorted(List.of(((Column.Doubles) frames.get(0).values()).values())))
                        .breaks()),
                Double.NaN,
                rate);
    }

    /** Without what is missing. */
    public static double[] sorted(List<double[]> periods) {
        double[] all = periods.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !Double.isNaN(value))
                .toArray();
        Arrays.sort(all);
        return all;
    }
}
