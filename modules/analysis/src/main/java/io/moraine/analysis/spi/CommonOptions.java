package io.moraine.analysis.spi;

import java.util.List;

/** The options of every method. */
public final class CommonOptions {
    public static final Option<String> ID = Option.field("id", "The field that identifies a feature in other tables.")
            .in(Option.Group.INPUT);
    public static final Option<String> WHERE = Option.text(
                    "where", Option.Kind.TEXT, "ECQL", "Analyse and write only the features that pass this filter.")
            .in(Option.Group.INPUT);
    public static final Option<Long> THREADS = Option.whole(
                    "threads", 1, 1024, "The most threads to use. Default: all processors.")
            .in(Option.Group.GENERAL);

    static final List<Option<?>> ALL = List.of(ID, WHERE, THREADS);

    private CommonOptions() {}
}
