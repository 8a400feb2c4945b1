package io.moraine.analysis.support;

import io.moraine.layer.support.KeyMatching;
import io.moraine.layer.support.Layer;
import java.util.List;

/** The options of every method. */
public final class CommonOptions {
    public static final Option<String> ID = Option.field("id", "The field that identifies a feature in other tables.")
            .in(Option.Group.INPUT);
    public static final Option<String> WHERE = Option.text(
                    "where", "ECQL", "Analyse and write only the features that pass this filter.")
            .in(Option.Group.INPUT);
    public static final Option<String> MISSING = Option.text(
                    "missing", "CODE", "A number or text that means no data, such as -9999. Repeat for more.")
            .repeated()
            .in(Option.Group.INPUT);
    public static final Option<String> ZERO = Option.text(
                    "zero", "CODE", "A text that means 0, such as the dash of some bureaus. Repeat for more.")
            .repeated()
            .in(Option.Group.INPUT);
    public static final Option<String> DISSOLVE = Option.field(
                    "dissolve",
                    "Treat the rows that share a value of this field as one feature. Their values must agree, and each row gets the result.")
            .in(Option.Group.INPUT);
    public static final Option<KeyMatching> MATCH = Option.choice(
                    "match",
                    KeyMatching.values(),
                    "How keys match those of other tables. With nearest, a short or misspelt name pairs with its one nearest, and every pair is printed.")
            .byDefault("exact")
            .in(Option.Group.INPUT);
    public static final Option<Layer> TABLE = Option.table(
                    "table",
                    Option.Kind.TABLE,
                    "A long table with a row for each id and time. Without it, a field GDP stands for the columns GDP2014, GDP2015...")
            .in(Option.Group.INPUT);
    public static final Option<String> TIME = Option.field(
                    "time",
                    "The field that holds the period, as a year, quarter, month or date: of the long table, or of a layer that repeats each id.")
            .ignoredIf(
                    request -> request.find(TABLE).isEmpty() && request.find(ID).isEmpty(), "without {--id}")
            .in(Option.Group.INPUT);
    public static final Option<String> TABLE_ID = Option.field(
                    "table-id", "The id field of the long table, if its name differs from that in the layer.")
            .ignoredIf(request -> request.find(TABLE).isEmpty(), "without {--table}")
            .in(Option.Group.INPUT);
    public static final Option<String> TABLE_WHERE = Option.text(
                    "table-where",
                    "ECQL",
                    "Use only the rows of the joined or long table that pass this filter, such as those of one indicator.")
            .ignoredIf(request -> request.find(TABLE).isEmpty(), "without a table to choose rows from")
            .in(Option.Group.INPUT);

    /** Only for the methods that take a field. */
    public static final Option<String> PERIOD = Option.text(
                    "period", "P", "Only this period, or a range such as 1990:2000. Repeat for more.")
            .repeated()
            .in(Option.Group.INPUT);

    public static final Option<Long> THREADS = Option.whole(
                    "threads", 1, 1024, "The most threads to use. Default: all processors.")
            .in(Option.Group.GENERAL);

    static final List<Option<?>> ALL =
            List.of(ID, TABLE, TIME, TABLE_ID, TABLE_WHERE, WHERE, MISSING, ZERO, DISSOLVE, MATCH, THREADS);

    private CommonOptions() {}
}
