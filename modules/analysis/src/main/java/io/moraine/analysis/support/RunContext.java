package io.moraine.analysis.support;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.analysis.support.view.Category;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.MarkedTexts;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What one run has besides its data and options: its limits, its threads and progress, its cache and its warnings. */
public final class RunContext {
    private final Limits limits;
    private final Workers workers;
    private final RunCache cache;
    private final boolean repeated;
    /** Every warning of the run and its branches, so that a failure does not lose them. */
    private final List<String> noticed;
    /** Each warning, and what it becomes if the result has a cluster attribute to hold its label. */
    private final Map<Message, Message> warnings = new LinkedHashMap<>();

    private RunContext(Limits limits, Workers workers, RunCache cache, boolean repeated, List<String> noticed) {
        this.limits = limits;
        this.workers = workers;
        this.cache = cache;
        this.repeated = repeated;
        this.noticed = noticed;
    }

    /**
     * Runs some work in a new context. A refusal carries the warnings that came before it. Afterwards the caller's
     * progress is let go, since weights and lazy results outlive the run and must not be cancelled with it.
     */
    public static <T> T run(Limits limits, Workers workers, Function<RunContext, T> work) {
        var relay = new ProgressRelay(workers.progress(), true);
        var context = new RunContext(limits, workers.withProgress(relay), new RunCache(), false, new ArrayList<>());
        try {
            return work.apply(context);
        } catch (InputException e) {
            throw MarkedTexts.after(context.noticed, e);
        } finally {
            relay.target = Progress.NONE;
        }
    }

    private static final class ProgressRelay implements Progress {
        private volatile Progress target;
        private final boolean reporting;

        ProgressRelay(Progress target, boolean reporting) {
            this.target = target;
            this.reporting = reporting;
        }

        @Override
        public void update(String phase, double fraction) {
            if (reporting) {
                target.update(phase, fraction);
            }
        }

        @Override
        public void notice(String text) {
            target.notice(text);
        }

        @Override
        public boolean isCancelled() {
            return target.isCancelled();
        }
    }

    /** A context for a side task, which keeps its warnings apart. */
    public RunContext branch() {
        return new RunContext(limits, workers, cache, repeated, noticed);
    }

    /**
     * A branch for one of so many like tasks. It has its share of the work, and can be cancelled but reports nothing.
     */
    public RunContext oneOf(int tasks) {
        var share = new Limits(limits.features(), limits.links(), limits.permutations(), limits.work() / tasks);
        return new RunContext(
                share, workers.withProgress(new ProgressRelay(workers.progress(), false)), cache, true, noticed);
    }

    /** Whether this is {@linkplain #oneOf one of} several like tasks, so that work is worth keeping for the next. */
    public boolean isRepeated() {
        return repeated;
    }

    public Limits limits() {
        return limits;
    }

    public Workers workers() {
        return workers;
    }

    public RunCache cache() {
        return cache;
    }

    public void warn(String template, Object... arguments) {
        warn(Message.of(template, arguments));
    }

    public void warn(Message warning) {
        warnings.putIfAbsent(warning, warning);
        noticed.add(warning.toString());
    }

    /** Warns of features that get a label in place of a cluster. The label is named only if the result has clusters. */
    public void warnLabelled(String start, Category label, Message rest) {
        Message plain = Message.of(start + "{0}", rest);
        warn(plain);
        warnings.put(plain, Message.of(start + " and labelled {0}{1}", label.label(), rest));
    }

    /** The warnings so far, each once. {@code labelled} is whether the result has clusters. */
    public List<Message> warnings(boolean labelled) {
        return List.copyOf(labelled ? warnings.values() : warnings.keySet());
    }

    /** Refuses work beyond the limit, and announces work that will take minutes. A step is about a nanosecond. */
    public void expectWork(double steps) {
        limits.expectWork(steps);
        double minutes =
                steps / 6e10 / Math.min(workers.threads(), Runtime.getRuntime().availableProcessors());
        if (minutes >= 1.5) {
            String time = minutes < 100
                    ? Formatting.count(Math.round(minutes), "minute")
                    : Formatting.count(Math.round(minutes / 60), "hour");
            String advice =
                    "Fewer features or permutations are faster, as are sparse weights and plain power or exponential ones.";
            workers.progress().notice("The next step will take about " + time + ". " + advice);
        }
    }
}
