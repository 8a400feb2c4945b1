package io.moraine.analysis.internal.indices;

import io.moraine.analysis.spi.view.Story;
import io.moraine.spi.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cells that a sheet of maps has room for: a row for each variable and weights, with periods evenly spread. */
record Selection(List<Cell> cells, Story.Sheet sheet) {
    private static final int MOST = 12;
    private static final int MOST_ROWS = 4;
    private static final int ACROSS = 4;

    static Selection of(List<Cell> all) {
        List<List<Cell>> lines = List.copyOf(all.stream()
                .collect(Collectors.groupingBy(
                        cell -> List.of(cell.row().variable(), cell.weights()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        int length = lines.get(0).size();
        boolean grid = lines.size() > 1 && length > 1 && lines.stream().allMatch(line -> line.size() == length);
        int across = length <= ACROSS + 1 ? length : ACROSS;
        List<Cell> shown = grid
                ? evenly(lines, MOST_ROWS).stream()
                        .flatMap(line -> evenly(line, across).stream())
                        .toList()
                : evenly(all, MOST);
        int columns = grid
                ? across
                : shown.size() <= 3 ? shown.size() : shown.size() == 4 ? 2 : shown.size() <= 9 ? 3 : ACROSS;
        return new Selection(
                shown,
                new Story.Sheet(
                        columns,
                        shown.size() == all.size()
                                ? ""
                                : "The sheet shows an even selection of " + shown.size() + " of the "
                                        + Words.count(all.size(), "map") + "."));
    }

    /** With the first and the last. */
    private static <T> List<T> evenly(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(k -> all.get((int) Math.round(k * (all.size() - 1.0) / (most - 1))))
                        .toList();
    }
}
