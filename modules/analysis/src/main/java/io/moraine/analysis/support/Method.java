package io.moraine.analysis.support;

import io.moraine.Progress;
import io.moraine.analysis.support.view.Chart;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.Regions;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.support.text.OptionSpelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a method. The library, the command line with its help, the plugin, {@code moraine describe}
 * and the manual's option reference are all made from these.
 */
public final class Method<S> {
    /** What the method is run for. */
    public enum Product {
        /** The features, with new attributes. */
        FEATURES,
        /** Its first table. */
        TABLE,
        /** The weights, or their links as lines. */
        WEIGHTS
    }

    public record Table(String name, String description) {}

    /**
     * The method as a process of a host.
     *
     * @param summaryOnly whether its only output is the summary
     */
    public record HostProcess(String name, String title, String description, boolean summaryOnly) {}

    /** Runs a method as often as a request needs. */
    public interface Driver {
        /** {@code single} runs the analysis itself, once. */
        Outcome<?> run(Layer layer, Request request, RunContext context, Supplier<Outcome<?>> single);

        /** The kinds of plot that it adds. */
        List<String> plots();
    }

    private final Builder<?, ?, S> declared;

    private Method(Builder<?, ?, S> declared) {
        this.declared = declared;
    }

    /** Starts the declaration of the method with this command name. */
    public static <P, R, S> Builder<P, R, S> named(String name, Analysis<P, R, S> analysis) {
        return new Builder<>(name, analysis);
    }

    public String name() {
        return declared.name;
    }

    /** What the method is for, in one sentence. */
    public String purpose() {
        return declared.purpose;
    }

    /** The arguments of a typical command. */
    public String example() {
        return declared.example;
    }

    public Product product() {
        return declared.product;
    }

    /** The required options, then the rest. */
    public List<Option<?>> options() {
        return Stream.of(declared.required, declared.optional, CommonOptions.ALL)
                .flatMap(List::stream)
                .toList();
    }

    public boolean requires(Option<?> option) {
        return declared.required.contains(option);
    }

    public List<Table> tables() {
        return List.copyOf(declared.tables);
    }

    /** The kinds of plot. The first is the main one. */
    public List<String> plots() {
        List<String> ofDriver = declared.driver == null ? List.of() : declared.driver.plots();
        return Stream.concat(declared.plots.keySet().stream(), ofDriver.stream())
                .toList();
    }

    public List<HostProcess> processes() {
        return List.copyOf(declared.processes);
    }

    /** Runs the method. The summary is an S, unless a driver has made a table of several runs. */
    public Outcome<?> run(Layer layer, Request request, Limits limits, Progress progress) {
        return RunContext.run(limits, request.workers(progress), context -> {
            layer.origin().warnings().stream().map(Message::verbatim).forEach(context::warn);
            List<Message> unused = noEffectWarnings(layer, request);
            return runOnRegions(layer, request, context.branch()).withWarnings(unused);
        });
    }

    /** Where several rows are one region, the analysis sees a layer of the regions. */
    private Outcome<?> runOnRegions(Layer layer, Request request, RunContext context) {
        boolean stacked = request.find(CommonOptions.TIME).isPresent()
                && request.find(CommonOptions.TABLE).isEmpty()
                && request.find(CommonOptions.ID).isPresent();
        Optional<String> key = request.find(CommonOptions.DISSOLVE)
                .or(() -> request.find(CommonOptions.ID).filter(id -> stacked));
        if (key.isEmpty()) {
            return drive(layer, request, context);
        }
        Layer rows = layer.select(request.select(layer));
        var regions = new Regions(rows, key.get());
        Request rest = request.without(CommonOptions.WHERE);
        if (!stacked) {
            return drive(regions.merged(), rest, context).spreadOver(rows, regions, row -> true);
        }
        var periods = new RowPeriods(rows, request);
        Request asTable = rest.without(CommonOptions.TABLE_WHERE).with(CommonOptions.TABLE, rows);
        Outcome<?> outcome = drive(periods.merge(regions), asTable.with(Request.Mode.STACKED), context);
        return outcome.spreadOver(rows, regions, periods::isChosen);
    }

    private Outcome<?> drive(Layer layer, Request request, RunContext context) {
        for (Map.Entry<Option<Boolean>, Builder<?, ?, S>> variant : declared.variants.entrySet()) {
            if (request.get(variant.getKey())) {
                return variant.getValue().run(layer, request, context);
            }
        }
        return declared.driver == null
                ? declared.run(layer, request, context)
                : declared.driver.run(layer, request, context, () -> declared.run(layer, request, context));
    }

    private List<Message> noEffectWarnings(Layer layer, Request request) {
        Map<String, Option<?>> own = new LinkedHashMap<>();
        options().forEach(option -> own.put(option.name(), option));
        List<String> unused = new ArrayList<>();
        request.given().forEach((name, given) -> {
            // Only the library lets an option reach a method that does not have it.
            if (!own.containsKey(name) && given.isChosen()) {
                unused.add(Formatting.noEffect(OptionSpelling.mark(name), "on " + name()));
            }
        });
        own.forEach((name, option) -> {
            Request.Given<?> given = request.given().get(name);
            if (given != null && given.isChosen()) {
                Request.requireCount(option, given.values().size());
                Optional<String> condition = option.noEffect().when(layer, request);
                condition.ifPresent(when -> unused.add(Formatting.noEffect(OptionSpelling.mark(name), when)));
            }
        });
        return unused.stream().map(Message::verbatim).toList();
    }

    /** Collects a declaration. It must not be used after {@link #build}. */
    public static final class Builder<P, R, S> {
        private final String name;
        private final Analysis<P, R, S> analysis;
        private final List<Option<?>> required = new ArrayList<>();
        private final List<Option<?>> optional = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();
        private final Map<String, Function<Presented<P, R>, List<Chart>>> plots = new LinkedHashMap<>();
        private final List<HostProcess> processes = new ArrayList<>();
        private final Map<Option<Boolean>, Builder<?, ?, S>> variants = new LinkedHashMap<>();
        private @Nullable Driver driver;
        private String purpose = "";
        private String example = "";
        private Product product = Product.FEATURES;

        private Builder(String name, Analysis<P, R, S> analysis) {
            this.name = name;
            this.analysis = analysis;
        }

        public Builder<P, R, S> help(String sentence, String arguments) {
            purpose = sentence;
            example = arguments;
            return this;
        }

        /** The default is {@link Product#FEATURES}. */
        public Builder<P, R, S> product(Product other) {
            product = other;
            return this;
        }

        public Builder<P, R, S> requires(Option<?>... options) {
            required.addAll(List.of(options));
            return this;
        }

        public Builder<P, R, S> takes(Option<?>... options) {
            return takes(List.of(options));
        }

        /** An option replaces an earlier one of its name, so that a method can vary one of a shared set. */
        public Builder<P, R, S> takes(List<Option<?>> options) {
            for (Option<?> option : options) {
                if (optional.stream().noneMatch(earlier -> earlier.name().equals(option.name()))) {
                    optional.add(option);
                }
                optional.replaceAll(earlier -> earlier.name().equals(option.name()) ? option : earlier);
            }
            return this;
        }

        public Builder<P, R, S> drivenBy(Driver other) {
            driver = other;
            return this;
        }

        /** A flag that has another analysis run once, with its own plots, in place of this one and its driver. */
        public Builder<P, R, S> variant(Option<Boolean> flag, Builder<?, ?, S> other) {
            variants.put(flag, other);
            return takes(flag);
        }

        public Builder<P, R, S> table(String table, String description) {
            tables.add(new Table(table, description));
            return this;
        }

        /** The charts are built only if they are asked for. */
        public Builder<P, R, S> plot(String kind, Function<Presented<P, R>, List<Chart>> charts) {
            plots.put(kind, charts);
            return this;
        }

        public Builder<P, R, S> process(String process, String title, String description) {
            processes.add(new HostProcess(process, title, description, false));
            return this;
        }

        public Builder<P, R, S> summaryProcess(String process, String title, String description) {
            processes.add(new HostProcess(
                    process, title, description + " The result is a table with a row for each test.", true));
            return this;
        }

        public Method<S> build() {
            return new Method<>(this);
        }

        private Outcome<S> run(Layer layer, Request request, RunContext context) {
            P data = analysis.prepare(layer, request, context);
            R result = analysis.compute(data, context.workers());
            Outcome<S> outcome = analysis.present(data, result, analysis.conclude(data, result), context);
            var presented = new Presented<>(data, result, outcome.presentation());
            Map<String, Supplier<List<Chart>>> charts = new LinkedHashMap<>();
            plots.forEach((kind, plot) -> charts.put(kind, () -> plot.apply(presented)));
            return outcome.withPlots(charts);
        }
    }
}
