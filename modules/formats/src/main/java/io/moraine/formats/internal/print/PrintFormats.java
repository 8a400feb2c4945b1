package io.moraine.formats.internal.print;

import io.moraine.formats.internal.Cells;
import io.moraine.formats.internal.Format;
import io.moraine.formats.support.WriteReport;
import io.moraine.layer.support.PrintedTable;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Tables for a manuscript, which are written but never read. */
public final class PrintFormats {
    public static final Format FORMAT =
            Format.NONE.writesLayers(writer(Latex::of), "tex").writesLayers(writer(Markdown::of), "md");

    private PrintFormats() {}

    private static Format.LayerWriter writer(Function<PrintedTable, String> markup) {
        return new Cells.Flat((table, file) -> {
            Files.writeString(file, PrintedTable.of(table).stream().map(markup).collect(Collectors.joining("\n")));
            return new WriteReport(Map.of(), List.of());
        });
    }
}
