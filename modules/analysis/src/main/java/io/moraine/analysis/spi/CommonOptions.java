package io.moraine.analysis.spi;

import io.moraine.layer.spi.Matching;
import java.util.List;

/** The options of every method. */
public final class CommonOptions {
    public static final Option<String> ID = Option.field("id", "The field that identifies a feature in other tables.")
            .in(Option.Group.INPUT);
    public static final Option<String> WHERE = Option.text(
                    "where", Option.Kind.TEXT, "ECQL", "Analyse and write only the features that pass this filter.")
            .in(Option.Group.INPUT);
    public static final Option<String> MISSING = Option.text(
                    "missing",
                    Option.Kind.TEXT,
                    "CODE",
                    "A number or text that means no data, such as -9999. Repeat for more.")
            .repeated()
            .in(Option.Group.INPUT);
    public static final Option<String> DISSOLVE = Option.field(
                    "dissolve",
                    "Treat the rows that share a value of this field as one feature. Their values must agree, and each row gets the result.")
            .in(Option.Group.INPUT);
    public static final Option<Matching> MATCH = Option.choice(
                    "match",
                    Matching.values(),
                    "How keys match those of other tables. With nearest, a short or misspelt name pairs with its one nearest, and every pair is printed.")
            .byDefault("exact")
            .in(Option.Group.INPUT);
    public static final Option<Long> THREADS = Option.whole(
                    "threads", 1, 1024, "The most threads to use. Default: all processors.")
            .in(Option.Group.GENERAL);

    static final List<Option<?>> ALL = List.of(ID, WHERE, MISSING, DISSOLVE, MATCH, THREADS);

    private CommonOptions() {}
}
