package io.moraine.plugin.internal;

import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.text.Text;
import org.geotools.util.Converters;

/** The inputs and outputs of a process, from the declaration of its method. */
final class ProcessParameters {
    static final String FEATURES = "features";
    static final String INPUTS = "inputs";
    static final String RESULT = "result";
    static final String SUMMARY = "summary";

    static final Option<Boolean> SUMMARY_ONLY = Option.flag(
            "summary-only", "Return the summary as the result, for hosts that give only the first output raw.");
    static final Option<Long> MAX_AGE = Option.whole(
                    "max-age",
                    0,
                    31_536_000,
                    "The seconds for which a result may be used again without reading the layer, and so without noticing an edit.")
            .byDefault("0");
    static final Option<String> READ = Option.text(
            "read",
            Option.Kind.TEXT,
            "NAMES",
            "In a style, the attributes to read besides the geometry, separated by commas. 'inputs' stands for those that the other inputs name. Default: all.");

    private static final String ABOUT_SUMMARY = "The global statistics, as a table of one row.";

    private ProcessParameters() {}

    /** Returns the options that are inputs of the process: all but the threads, which the host's administrator sets. */
    static List<Option<?>> options(Method<?> method) {
        return method.options().stream()
                .filter(option -> !option.equals(CommonOptions.THREADS))
                .toList();
    }

    static Map<String, Parameter<?>> inputs(Method<?> method, Method.HostProcess process) {
        List<Parameter<?>> inputs = new ArrayList<>();
        inputs.add(input(Option.table(FEATURES, Option.Kind.TABLE, "The features to analyse."), true));
        options(method).forEach(option -> inputs.add(input(option, method.requires(option))));
        if (!process.summaryOnly()) {
            inputs.add(input(SUMMARY_ONLY, false));
        }
        inputs.add(input(MAX_AGE, false));
        inputs.add(input(READ, false));
        return byName(inputs);
    }

    /**
     * Declares the outputs. {@code result} comes first and none is marked primary, because a style would then pick
     * another output.
     */
    static Map<String, Parameter<?>> outputs(Method<?> method, Method.HostProcess process) {
        if (process.summaryOnly()) {
            return byName(List.of(output(RESULT, ABOUT_SUMMARY)));
        }
        boolean features = method.product() == Method.Product.FEATURES;
        List<Parameter<?>> outputs = new ArrayList<>();
        outputs.add(output(
                RESULT,
                features
                        ? "The features with the new attributes."
                        : method.tables().get(0).description()));
        outputs.add(output(SUMMARY, ABOUT_SUMMARY));
        if (features) {
            method.tables().forEach(table -> outputs.add(output(table.name(), table.description())));
        }
        return byName(outputs);
    }

    private static Parameter<?> input(Option<?> option, boolean required) {
        return switch (option.kind()) {
            case FLAG -> input(option, required, Boolean.class);
            case NUMBER -> input(option, required, Double.class);
            case TABLE, PAIRS -> input(option, required, SimpleFeatureCollection.class);
            case TEXT, FIELD, FILE, OUTPUT -> input(option, required, String.class);
        };
    }

    private static <T> Parameter<T> input(Option<?> option, boolean required, Class<T> type) {
        Option.Fallback<?> fallback = option.fallback();
        return new Parameter<>(
                option.name(),
                type,
                Text.text(option.name()),
                Text.text(option.help()),
                required,
                required ? 1 : 0,
                option.repeatable() ? Integer.MAX_VALUE : 1,
                fallback == null ? null : Converters.convert(fallback.text(), type),
                option.choices().isEmpty() ? Map.of() : Map.of(Parameter.OPTIONS, option.choices()));
    }

    private static Parameter<?> output(String name, String description) {
        return new Parameter<>(
                name,
                SimpleFeatureCollection.class,
                Text.text(name),
                Text.text(description),
                true,
                1,
                1,
                null,
                Map.of());
    }

    private static Map<String, Parameter<?>> byName(List<Parameter<?>> parameters) {
        Map<String, Parameter<?>> byName = new LinkedHashMap<>();
        parameters.forEach(parameter -> byName.put(parameter.key, parameter));
        return byName;
    }
}
