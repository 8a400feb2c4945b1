package io.moraine.analysis;

import io.moraine.InputException;
import io.moraine.statistics.Window;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * An option that only one or a few of the methods of {@link Moraine} have, to be passed to
 * {@link Options#with(MethodOption...)}.
 *
 * <pre>{@code
 * Options options = Options.defaults().with(
 *         MethodOption.step(250, LengthUnit.KILOMETRES),
 *         MethodOption.to(3000, LengthUnit.KILOMETRES));
 * Result<CorrelogramSummary> result = Moraine.correlogram(features, "GRP_PC", options);
 * }</pre>
 *
 * <table class="striped">
 * <caption>The options of each method</caption>
 * <tr><th scope="col">Method<th scope="col">Options
 * <tr><td>{@code getis}<td>{@link #star}
 * <tr><td>{@code joins}<td>{@link #joinClass}
 * <tr><td>{@code residuals}<td>{@link #logX}
 * <tr><td>{@code correlogram}<td>{@link #from}, {@link #to}, {@link #step}, {@link #diagonal},
 *     {@link #variableTotal}, {@link #scaling}
 * <tr><td>{@code panel}<td>{@link #lag}, {@link #dropUnbalanced}; also {@link Options#dependence} and
 *     {@link Options#shuffle}
 * <tr><td>{@code transitions}<td>{@link #quantiles}
 * <tr><td>{@code emerging}<td>{@link #lag}, {@link #window}
 * <tr><td>{@code map}<td>One of {@link #quantileClasses}, {@link #equalClasses}, {@link #naturalClasses},
 *     {@link #deviationClasses}, {@link #uniqueClasses} and {@link #classBreaks}
 * <tr><td>{@code simulate}<td>{@link #initialMean}, {@link #rho}, {@link #phi}, {@link #noiseVariances},
 *     {@link #simulatedPeriods}, {@link #runs}, {@link #lag}
 * </table>
 *
 * <p>Each factory names the command-line option that it stands for, which is also what messages call it. A null
 * argument throws {@link NullPointerException}. A value out of range throws {@link InputException} from
 * {@code Options.with}, or else from the analysis, which checks lengths and whatever depends on the data. Instances are
 * immutable.
 */
public final class MethodOption {
    final String name;
    final String value;

    private MethodOption(String name, Object value) {
        this.name = name;
        this.value = value.toString();
    }

    /**
     * For {@link Moraine#getis getis}: tests and labels each feature by Gi*, which counts the feature itself, rather
     * than by Gi, which counts only its neighbours.
     *
     * @param star true for Gi*; the default is false
     * @return the option "star"
     */
    public static MethodOption star(boolean star) {
        return new MethodOption("star", star);
    }

    /**
     * For {@link Moraine#joins joins}: tests one class against all the others together. By default the joins within
     * every class are tested.
     *
     * @param value the class, as text even if the field holds numbers
     * @return the option "class"
     */
    public static MethodOption joinClass(String value) {
        return new MethodOption("class", Objects.requireNonNull(value, "value"));
    }

    /**
     * For {@link Moraine#residuals residuals}: takes the natural logarithm of each regressor. {@link Options#log} does
     * so for the field to explain.
     *
     * @param log true for logarithms, which need values above 0; the default is false
     * @return the option "log-x"
     */
    public static MethodOption logX(boolean log) {
        return new MethodOption("log-x", log);
    }

    /**
     * For {@link Moraine#correlogram correlogram}: sets the first distance. The default is one {@linkplain #step step}.
     *
     * @param length the distance, not negative
     * @param unit the unit of that length
     * @return the option "from"
     */
    public static MethodOption from(double length, LengthUnit unit) {
        return new MethodOption("from", spell(length, unit));
    }

    /**
     * For {@link Moraine#correlogram correlogram}: sets the distance that the last step may not pass. The default is
     * 0.6 of the layer's extent.
     *
     * @param length the distance, not less than the {@linkplain #from first}
     * @param unit the unit of that length
     * @return the option "to"
     */
    public static MethodOption to(double length, LengthUnit unit) {
        return new MethodOption("to", spell(length, unit));
    }

    /**
     * For {@link Moraine#correlogram correlogram}: sets the step between distances. The default is a round number that
     * gives 15 to 40 distances. The analysis refuses more than 2,000.
     *
     * @param length the step, above 0
     * @param unit the unit of that length
     * @return the option "step"
     */
    public static MethodOption step(double length, LengthUnit unit) {
        return new MethodOption("step", spell(length, unit));
    }

    /**
     * For {@link Moraine#correlogram correlogram}: pairs each feature with itself too.
     *
     * @param diagonal true to count those pairs; the default is false
     * @return the option "diagonal"
     */
    public static MethodOption diagonal(boolean diagonal) {
        return new MethodOption("diagonal", diagonal);
    }

    /**
     * For {@link Moraine#correlogram correlogram}: chooses what the sum of products at each distance is divided by.
     *
     * @param variable true for the number of pairs within that distance; false, the default, for the number of all
     *     pairs
     * @return the option "total"
     */
    public static MethodOption variableTotal(boolean variable) {
        return new MethodOption("total", variable ? "variable" : "fixed");
    }

    /**
     * For {@link Moraine#correlogram correlogram}: sets the distances over which power laws are fitted. The default is
     * the longest straight stretch. The analysis refuses a range that covers fewer than two of its distances.
     *
     * @param from the shortest distance, not negative
     * @param to the longest distance
     * @param unit the unit of both
     * @return the option "scaling"
     */
    public static MethodOption scaling(double from, double to, LengthUnit unit) {
        return new MethodOption("scaling", spell(from, unit) + ":" + spell(to, unit));
    }

    /**
     * For {@link Moraine#panel panel} and {@link Moraine#simulate simulate}: links periods that are at most this far
     * apart. For {@link Moraine#emerging emerging}: sets how many earlier periods a neighbourhood takes in.
     *
     * @param periods the reach in time, not negative; the default is 1. A panel counts it in the unit of its periods,
     *     such as years or months.
     * @return the option "lag"
     */
    public static MethodOption lag(double periods) {
        return new MethodOption("lag", periods);
    }

    /**
     * For {@link Moraine#panel panel}: chooses what becomes of features that lack a value in some period.
     *
     * @param drop true to leave them out; false, the default, to have the analysis throw {@link InputException}
     * @return the option "unbalanced"
     */
    public static MethodOption dropUnbalanced(boolean drop) {
        return new MethodOption("unbalanced", drop ? "drop" : "error");
    }

    /**
     * For {@link Moraine#transitions transitions}: sets the number of classes of the spatial Markov tables.
     *
     * @param count from 2 to 10; the default is 4
     * @return the option "quantiles"
     */
    public static MethodOption quantiles(int count) {
        return new MethodOption("quantiles", count);
    }

    /**
     * For {@link Moraine#emerging emerging}: chooses whether a value is judged against its own period or against all
     * periods.
     *
     * @param window what a value is compared with; the default is {@link Window#PERIOD}
     * @return the option "window"
     */
    public static MethodOption window(Window window) {
        return new MethodOption(
                "window", Objects.requireNonNull(window, "window").name());
    }

    /**
     * For {@link Moraine#map map}: makes classes that hold equally many features, as far as ties allow.
     *
     * @param count the number of classes, from 2 to 12
     * @return the option "classes"
     */
    public static MethodOption quantileClasses(int count) {
        return new MethodOption("classes", "quantile:" + count);
    }

    /**
     * For {@link Moraine#map map}: makes classes of equal width.
     *
     * @param count the number of classes, from 2 to 12
     * @return the option "classes"
     */
    public static MethodOption equalClasses(int count) {
        return new MethodOption("classes", "equal:" + count);
    }

    /**
     * For {@link Moraine#map map}: makes the natural breaks of Fisher and Jenks, which leave the least scatter within
     * classes.
     *
     * @param count the number of classes, from 2 to 12
     * @return the option "classes"
     */
    public static MethodOption naturalClasses(int count) {
        return new MethodOption("classes", "natural:" + count);
    }

    /**
     * For {@link Moraine#map map}: puts breaks at the mean and at round multiples of the standard deviation from it.
     *
     * @param count the number of classes, from 2 to 12; round steps can give a few more or fewer
     * @return the option "classes"
     */
    public static MethodOption deviationClasses(int count) {
        return new MethodOption("classes", "sd:" + count);
    }

    /**
     * For {@link Moraine#map map}: makes a class of each distinct value. The analysis refuses a field with more than
     * 36.
     *
     * @return the option "classes"
     */
    public static MethodOption uniqueClasses() {
        return new MethodOption("classes", "unique");
    }

    /**
     * For {@link Moraine#map map}: parts the classes at the given values. A value on a break is in the class above. A
     * first or last break that lies beyond the data becomes the outer limit, so no class is added outside it.
     *
     * @param breaks from 1 to 11 finite values in strictly ascending order, without the outer limits
     * @return the option "classes"
     */
    public static MethodOption classBreaks(double... breaks) {
        return new MethodOption("classes", list(Objects.requireNonNull(breaks, "breaks")));
    }

    /**
     * For {@link Moraine#simulate simulate}: takes each feature's initial mean from a field. By default the means are
     * standard normal draws.
     *
     * @param field the name of a numeric field
     * @return the option "field"
     */
    public static MethodOption initialMean(String field) {
        return new MethodOption("field", Objects.requireNonNull(field, "field"));
    }

    /**
     * For {@link Moraine#simulate simulate}: sets the strengths ρ of spatial dependence to try.
     *
     * @param values one or more numbers; the default is -0.9, -0.5, -0.1, 0.1, 0.5 and 0.9
     * @return the option "rho"
     */
    public static MethodOption rho(double... values) {
        return new MethodOption("rho", list(Objects.requireNonNull(values, "values")));
    }

    /**
     * For {@link Moraine#simulate simulate}: sets the strengths φ of dependence over time to try.
     *
     * @param values one or more numbers strictly between -1 and 1; the default is -0.9, -0.5, -0.1, 0.1, 0.5 and 0.9
     * @return the option "phi"
     */
    public static MethodOption phi(double... values) {
        return new MethodOption("phi", list(Objects.requireNonNull(values, "values")));
    }

    /**
     * For {@link Moraine#simulate simulate}: sets the variances k of the noise to try, as multiples of the variance of
     * the initial mean.
     *
     * @param values one or more positive numbers; the default is 2, 1 and 0.5
     * @return the option "k"
     */
    public static MethodOption noiseVariances(double... values) {
        return new MethodOption("k", list(Objects.requireNonNull(values, "values")));
    }

    /**
     * For {@link Moraine#simulate simulate}: sets the number of periods in each data set.
     *
     * @param count from 1 to 1,000; the default is 12
     * @return the option "periods"
     */
    public static MethodOption simulatedPeriods(int count) {
        return new MethodOption("periods", count);
    }

    /**
     * For {@link Moraine#simulate simulate}: sets the number of data sets drawn for each scenario.
     *
     * @param count from 1 to 100,000; the default is 500
     * @return the option "runs"
     */
    public static MethodOption runs(int count) {
        return new MethodOption("runs", count);
    }

    /**
     * Names the option and its value as the command line spells them.
     *
     * @return such as "MethodOption[star=true]"
     */
    @Override
    public String toString() {
        return "MethodOption[" + name + "=" + value + "]";
    }

    private static String spell(double length, LengthUnit unit) {
        return Objects.requireNonNull(unit, "unit").spell(length);
    }

    private static String list(double[] values) {
        return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(","));
    }
}
