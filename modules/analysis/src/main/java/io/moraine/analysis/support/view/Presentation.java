package io.moraine.analysis.support.view;

import io.moraine.analysis.summary.Conclusion;
import io.moraine.statistics.GlobalTest;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How to present a result.
 *
 * @param mapTitle names the local index, where the title names the global one
 * @param numbers the summary's headline numbers, by name, in order
 * @param conventions what a reader needs to reproduce the numbers, by topic, in order
 * @param caveat what the method cannot show; may be empty
 * @param sheet present if the local views are small maps with one legend
 * @param headline null if there is no global test, or if the figures do not show what it tests
 * @param choropleths the variables themselves, and any classes by period
 * @param unlisted the tables that are written on request, but never printed
 */
public record Presentation(
        Message title,
        Message mapTitle,
        Conclusion conclusion,
        Message finding,
        Map<Message, Message> numbers,
        List<Convention> conventions,
        String caveat,
        List<Source> sources,
        List<LocalView> locals,
        @Nullable Sheet sheet,
        Set<String> unlisted,
        @Nullable Headline headline,
        List<Choropleth> choropleths) {
    /**
     * {@code omission} says which maps were left out, and is empty if none was. {@code canReflow} is whether the maps
     * may be put in other rows, because the rows mean nothing. {@code periods} has the label of each local view's
     * period, if they have any.
     */
    public record Sheet(int columns, boolean canReflow, Message omission, List<String> periods) {
        public static final int MOST = 12;

        public Sheet(int columns, boolean canReflow, Message omission) {
            this(columns, canReflow, omission, List.of());
        }

        public Sheet in(List<String> labels) {
            return new Sheet(columns, canReflow, omission, labels);
        }

        /** Lays out {@code shown} of {@code all} maps, choosing the number of columns from their count. */
        public static Sheet of(int shown, int all) {
            Sheet usual = of(shown <= 3 ? shown : shown == 4 ? 2 : shown <= 9 ? 3 : 4, shown, all);
            return new Sheet(usual.columns, true, usual.omission);
        }

        public static Sheet of(int columns, int shown, int all) {
            Message omission = Message.of("The sheet shows {0} of the {1} maps.", shown, Formatting.count(all));
            return new Sheet(columns, false, shown == all ? Message.EMPTY : omission);
        }

        /** The first and the last, and others at a constant step. If no step fits, only the last gap differs. */
        public static <T> List<T> evenly(List<T> all, int most) {
            if (all.size() <= most) {
                return all;
            }
            int span = all.size() - 1;
            int least = (span + most - 2) / (most - 1);
            int step = IntStream.rangeClosed(least, span / Math.max(2, most / 2 - 1))
                    .filter(candidate -> span % candidate == 0)
                    .findFirst()
                    .orElse(least);
            // A last gap of under half a step is joined to the one before it.
            int gaps = Math.max(Math.min(2, most - 1), (2 * span + step) / (2 * step));
            return IntStream.rangeClosed(0, gaps)
                    .mapToObj(k -> all.get(k == gaps ? span : k * step))
                    .toList();
        }
    }

    /** The convention on a topic that holds for the whole analysis. */
    public Optional<Convention> convention(Topic topic) {
        return conventions.stream()
                .filter(one -> one.heading().equals(topic.heading()))
                .findFirst();
    }

    /** That convention as a sentence for a caption. It must have been stated. */
    public Message sentence(Topic topic) {
        return convention(topic).orElseThrow().sentence();
    }

    /** The works that define the methods. */
    public enum Source {
        CHEN_2013(
                "Chen, Y. (2013). New approaches for calculating Moran's index of spatial autocorrelation. PLoS ONE. doi:10.1371/journal.pone.0068336"),
        CHEN_2015(
                "Chen, Y. (2015). A new methodology of spatial cross-correlation analysis. PLoS ONE. doi:10.1371/journal.pone.0126158"),
        CHEN_2016(
                "Chen, Y. (2016). Spatial autocorrelation approaches to testing residuals from least squares regression. PLoS ONE. doi:10.1371/journal.pone.0146865"),
        CHEN_2021(
                "Chen, Y. (2021). An analytical process of spatial autocorrelation functions based on Moran's index. PLoS ONE. doi:10.1371/journal.pone.0249589"),
        FITRIANI(
                "Fitriani, R., Sumarminingsih, E., Amaliana, L. and Widhiasih, N. D. A modified spatial cross-correlation measure for time-dependent spatial panel data."),
        WAGNER_DRAY("Wagner and Dray (2015), for Moran spectral randomisation."),
        ANSELIN_1996("Anselin, Bera, Florax and Yoon (1996), for the Lagrange multiplier tests."),
        ANSELIN_2019("Anselin (2019), for the local Geary statistic of several variables."),
        CLIFF_ORD("Cliff and Ord (1981), for join counts; Anselin and Li (2019), for local ones."),
        LEE("Lee (2001, 2004), for L and its moments."),
        RATES("Assunção and Reis (1999) and Marshall (1991), for empirical Bayes rates."),
        ORD_GETIS("Ord and Getis (2012), for local spatial heteroscedasticity."),
        REY("Rey (2001), for the types of moves and spatial Markov chains."),
        ESRI("Ord and Getis (1995), for Gi*; Esri's Emerging Hot Spot Analysis, for the names of the patterns.");

        private final String citation;

        Source(String citation) {
            this.citation = citation;
        }

        public String citation() {
            return citation;
        }
    }

    /** Collects a presentation as an analysis goes. */
    public static final class Builder {
        private final Map<Message, Message> numbers = new LinkedHashMap<>();
        private final Map<Message, Convention> conventions = new LinkedHashMap<>();

        private final List<LocalView> locals = new ArrayList<>();
        private final List<Source> sources = new ArrayList<>();
        private final List<Message> remarks = new ArrayList<>();
        private final List<Choropleth> choropleths = new ArrayList<>();
        private String caveat = "";
        private Message title = Message.EMPTY;
        private Message finding = Message.EMPTY;
        private @Nullable Headline headline;
        private Message mapTitle = Message.EMPTY;
        private final Set<String> unlisted = new HashSet<>();
        private @Nullable Sheet sheet;

        /** Adds a number, unless it is undefined. */
        public Builder number(String name, double value) {
            return number(Message.of(name), value);
        }

        public Builder number(Message name, double value) {
            return Double.isNaN(value) ? this : number(name, Message.verbatim(Formatting.number(value)));
        }

        /** Adds a p-value, unless it is undefined. */
        public Builder p(String name, double value, Object... argumentsOfName) {
            return Double.isNaN(value)
                    ? this
                    : number(Message.of(name, argumentsOfName), Message.verbatim(Formatting.p(value, 4)));
        }

        public Builder number(String name, String template, Object... arguments) {
            return number(Message.of(name), Message.of(template, arguments));
        }

        public Builder number(Message name, Message value) {
            numbers.put(name, value);
            return this;
        }

        /** Adds the moments and the tests of a global index. */
        public Builder test(GlobalTest test) {
            return number("Expected", test.expected())
                    .number("Variance", test.variance())
                    .number("z", test.z())
                    .p("p, analytic", test.pNormal())
                    .number("p, permutation", test.pPermutation());
        }

        /** Adds a robust p-value and its parts, each named for what it allows. */
        public Builder robust(double pRobust, double pSpectral, double pPairs) {
            return p("p, robust", pRobust)
                    .p("p, keeping each field's pattern", pSpectral)
                    .p("p, keeping the pairs together", pPairs);
        }

        public Builder convention(Topic topic, String template, Object... arguments) {
            return convention(Convention.of(topic, template, arguments));
        }

        public Builder convention(Topic topic, Message text) {
            return convention(Convention.of(topic, text));
        }

        /** States a convention, in place of any earlier one with its heading. */
        public Builder convention(Convention convention) {
            conventions.put(convention.heading(), convention);
            return this;
        }

        public List<Convention> conventions() {
            return List.copyOf(conventions.values());
        }

        public Builder title(String template, Object... arguments) {
            return title(Message.of(template, arguments));
        }

        public Builder title(Message text) {
            title = text;
            return this;
        }

        /** Sets the sentences about the conclusion, which come before any remarks. */
        public Builder finding(Message text) {
            finding = text;
            return this;
        }

        public Builder headline(@Nullable Headline index) {
            headline = index;
            return this;
        }

        public Builder sources(Source... more) {
            sources.addAll(List.of(more));
            return this;
        }

        public Builder mapTitle(String template, Object... arguments) {
            return mapTitle(Message.of(template, arguments));
        }

        public Builder mapTitle(Message text) {
            mapTitle = text;
            return this;
        }

        public Builder caveat(String text) {
            caveat = text;
            return this;
        }

        /** Adds a sentence to follow the finding. */
        public Builder remark(String template, Object... arguments) {
            remarks.add(Message.of(template, arguments));
            return this;
        }

        public Builder unlisted(String table) {
            unlisted.add(table);
            return this;
        }

        public Builder sheet(Sheet layout) {
            sheet = layout;
            return this;
        }

        public Builder choropleth(Choropleth choropleth) {
            choropleths.add(choropleth);
            return this;
        }

        public Builder local(LocalView view) {
            locals.add(view);
            return this;
        }

        public List<LocalView> locals() {
            return List.copyOf(locals);
        }

        public Presentation build(Conclusion conclusion) {
            return new Presentation(
                    title,
                    mapTitle.isEmpty() ? title : mapTitle,
                    conclusion,
                    finding.append(" ", Message.join(" ", remarks)),
                    numbers,
                    conventions(),
                    caveat,
                    sources,
                    locals,
                    sheet,
                    unlisted,
                    headline,
                    choropleths);
        }
    }
}
