package io.moraine.analysis.internal.variable;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.FieldReader;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.layer.support.time.PeriodGeometries;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.support.text.OptionSpelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The one way from the names of fields to their values: find them, make rates of them, transform them, subtract a base,
 * and choose the periods.
 */
public final class Variables {

    private static final String PREVIOUS = "previous";

    private final SampleBuilder sample;
    private final Request request;
    private final Lazy<SeriesFinder> finder;

    public Variables(SampleBuilder sample) {
        this(sample, sample);
    }

    /** For fields that are not read as plain numbers. */
    public Variables(SampleBuilder sample, FieldReader reader) {
        this.sample = sample;
        request = sample.request();
        finder = new Lazy<>(() -> new SeriesFinder(sample, reader));
    }

    /** All the variables that the names stand for. */
    public List<Series> all(List<String> names) {
        return chosen(derived(finder.get().all(names)));
    }

    /** A variable for each list of names, of which at least one has periods. */
    public List<Series> overTime(List<List<String>> names) {
        List<Series> found = names.stream().map(finder.get()::overTime).toList();
        if (found.stream().allMatch(series -> series.timeline() == null)) {
            String stem = names.get(0).get(0);
            throw new InputException(
                    sample.layer().name() + " has no columns such as " + stem + "2014, " + stem
                            + "2015. Give the name without the period, or give {--id} and {--time} for a layer that repeats each region, with {--table} for a long table.");
        }
        return chosen(derived(found));
    }

    /**
     * One slice for each name, and then for each of the {@code plain} ones, which are neither transformed nor changes.
     */
    public List<TimeSlice> each(List<String> names, List<String> plain) {

        List<Series> all =
                new ArrayList<>(derived(names.stream().map(this::single).toList()));
        plain.forEach(name -> all.add(single(name)));
        return chosen(all).stream().map(Variables::onlySlice).toList();
    }

    private static TimeSlice onlySlice(Series series) {
        TimeSlice first = series.first();
        if (series.slices().size() > 1) {
            throw new InputException(
                    series.name() + " has " + Formatting.count(series.slices().size(), "period") + ", " + series.span()
                            + ", and this analysis takes one. Choose it, as in {--period " + first.label() + "}.");
        }
        return first;
    }

    /** The one variable that a name stands for, in all its periods, before any rate, transformation or change. */
    public Series single(String name) {
        List<Series> found = finder.get().all(List.of(name));
        if (found.size() > 1) {
            throw new InputException("'" + name + "' stands for "
                    + Formatting.list(found.stream().map(Series::name).toList())
                    + ", but only one field can be used here.");
        }
        return found.get(0);
    }

    private List<Series> derived(List<Series> stored) {
        List<String> bases = request.all(VariableOptions.MINUS);
        List<Optional<Series>> populations = stored.isEmpty() ? List.of() : populations();
        // Each count that is subtracted may have a population of its own, after those of the fields.
        boolean ofBases = !bases.isEmpty() && populations.size() == 2 * stored.size();
        requireCount(VariableOptions.MINUS, bases.size(), stored.size());
        requireCount(VariableOptions.PER, ofBases ? 1 : populations.size(), stored.size());
        List<Optional<Series>> divisors = populations.isEmpty() ? List.of(Optional.empty()) : populations;
        IntFunction<UnaryOperator<Series>> prepare =
                place -> series -> transformed(divisors.get(place % divisors.size())
                        .map(people -> rate(series, people))
                        .orElse(series));
        List<Series> all = new ArrayList<>();
        for (int k = 0; k < stored.size(); k++) {
            Series own = prepare.apply(k).apply(stored.get(k));
            all.add(bases.isEmpty() ? own : change(own, bases.get(k % bases.size()), prepare.apply(k + stored.size())));
        }
        return all;
    }

    /** The population of each field, which is empty for a field that is not to be divided. */
    private List<Optional<Series>> populations() {
        List<String> names = request.all(VariableOptions.PER);
        Predicate<String> none =
                name -> name.equalsIgnoreCase("none") && !finder.get().has(name);
        if (names.stream().anyMatch(none)
                || (names.size() == 2
                        && request.all(VariableOptions.MINUS).stream().anyMatch(finder.get()::has))) {
            return names.stream()
                    .map(name -> none.test(name) ? Optional.<Series>empty() : Optional.of(single(name)))
                    .toList();
        }
        List<Series> found = names.isEmpty() ? List.of() : finder.get().all(names);
        return found.stream().map(Optional::of).toList();
    }

    private static void requireCount(Option<?> option, int given, int variables) {
        if (given > 1 && given != variables) {
            throw new InputException("Give " + OptionSpelling.mark(option.name()) + " once, or once for each of the "
                    + Formatting.count(variables, "variable") + ".");
        }
    }

    private Series rate(Series counts, Series population) {
        Rate rate = request.get(VariableOptions.RATE);
        if (rate == Rate.EB && request.find(VariableOptions.TRANSFORM).isPresent()) {
            throw new InputException(
                    "An empirical Bayes rate lies on both sides of 0, and cannot be transformed. Give {--rate raw}, or leave out {--transform}.");
        }
        return counts.map(
                rate.describe(counts.name(), population.name()),
                count -> rate.apply(sample, count, beside(count, population, "to divide %s by"), population.name()));
    }

    /** The other variable in the period of a slice. */
    private static TimeSlice beside(TimeSlice slice, Series other, String purpose) {
        return other.in(slice.period())
                .orElseThrow(() -> new InputException(other.name() + " has the periods " + other.span() + ", and none "
                        + purpose.replace("%s", slice.name().toString()) + "."));
    }

    private Series transformed(Series series) {
        return request.find(VariableOptions.TRANSFORM)
                .map(transform ->
                        series.map(transform.describe(series.name()), slice -> transform.apply(sample, slice)))
                .orElse(series);
    }

    private Series change(Series series, String from, UnaryOperator<Series> prepare) {
        Function<TimeSlice, Optional<TimeSlice>> base = base(series, from, prepare);
        List<TimeSlice> changes = new ArrayList<>();
        for (TimeSlice slice : series.slices()) {
            Message field = nameOfChange(slice.field(), series, from);
            base.apply(slice)
                    .filter(start -> !start.name().equals(slice.name()))
                    .ifPresent(start -> changes.add(difference(field, start, slice)));
        }
        if (changes.isEmpty()) {
            String hint = " For a column for each period, give their name without the period.";
            throw new InputException("Nothing is left of " + series.name() + " with {--minus " + from
                    + "}. It must be another field or period." + (series.timeline() == null ? hint : ""));
        }
        TimeSlice first = changes.get(0);
        return series.timeline() == null
                ? Series.of(new TimeSlice(first.name(), first.name(), null, first.values()))
                : new Series(nameOfChange(series.name(), series, from), changes, series.timeline());
    }

    private TimeSlice difference(Message field, TimeSlice start, TimeSlice end) {
        return new TimeSlice(field, end.name().append(" - ", start.name()), end.period(), () -> {
            requireSameGeometry(start, end);
            double[] before = start.values().get();
            double[] after = end.values().get();
            return Vectors.of(after.length, row -> after[row] - before[row]);
        });
    }

    /** A change from one district's value to that of another with the same code would mean nothing. */
    private void requireSameGeometry(TimeSlice start, TimeSlice end) {
        int[] changed = PeriodGeometries.of(sample.layer())
                .filter(any -> start.period() != null && end.period() != null)
                .map(all -> all.changed(start.label(), end.label()))
                .orElse(new int[0]);
        if (changed.length > 0) {
            String count = Formatting.count(changed.length, "feature");
            throw new InputException(
                    "{--minus} follows each feature through time, but the geometry of " + count + " differs between "
                            + start.label() + " and " + end.label() + " (" + sample.names(changed)
                            + "). If that does not matter, take one period's features with {--where}, and give the same file as {--table}.");
        }
    }

    private Message nameOfChange(Message name, Series series, String from) {
        if (isPrevious(from)) {
            return Message.of("{0} change", name);
        }
        return finder.get().has(from) || series.find(from).size() != 1
                ? Message.of("{0} - {1}", name, from)
                : Message.of("{0} change since {1}", name, from);
    }

    /** Whether some variable is a change from one period to the next. */
    public static boolean takesPrevious(SampleBuilder sample) {
        return sample.request().all(VariableOptions.MINUS).stream().anyMatch(new Variables(sample)::isPrevious);
    }

    private boolean isPrevious(String from) {
        return from.equalsIgnoreCase(PREVIOUS) && !finder.get().has(from);
    }

    /** What to subtract from each slice. */
    private Function<TimeSlice, Optional<TimeSlice>> base(Series series, String from, UnaryOperator<Series> prepare) {
        boolean isField = finder.get().has(from);
        if (isPrevious(from)) {
            series.checkSpacing(sample, "The changes are over different lengths of time.");
            return slice -> series.slices().subList(0, series.slices().indexOf(slice)).stream()
                    .reduce((earlier, later) -> later);
        }
        List<TimeSlice> periods = isField ? List.of() : series.find(from);
        if (periods.size() == 1) {
            return slice -> Optional.of(periods.get(0));
        }
        Series other = prepare.apply(single(from));
        return slice -> Optional.of(beside(slice, other, "to subtract from %s"));
    }

    private List<Series> chosen(List<Series> all) {
        List<String> wanted = request.all(CommonOptions.PERIOD);
        if (wanted.isEmpty() || all.isEmpty()) {
            return all;
        }
        if (all.stream().allMatch(series -> series.timeline() == null)) {
            throw new InputException(
                    all.get(0).name()
                            + " has no periods for {--period} to choose from. Give its name without the period, or give {--time}.");
        }
        return all.stream()
                .map(series -> series.timeline() == null ? series : inPeriods(series, wanted))
                .toList();
    }

    private static Series inPeriods(Series series, List<String> wanted) {
        Set<TimeSlice> kept = new HashSet<>();
        for (String text : wanted) {
            List<TimeSlice> found = series.find(text);
            if (found.isEmpty()) {
                List<String> labels =
                        series.slices().stream().map(TimeSlice::label).toList();
                throw new InputException(series.name() + " has no period '" + text + "'. Its periods run from "
                        + series.span() + ": " + Formatting.list(labels) + ".");
            }
            kept.addAll(found);
        }
        return series.with(series.slices().stream().filter(kept::contains).toList());
    }
}
