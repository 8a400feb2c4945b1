package io.moraine.formats.internal.table;

import io.moraine.layer.support.Layer;
import io.moraine.layer.support.NumberText;
import io.moraine.layer.support.PairList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads links that have no values: a line for each id with its neighbours, or a list of pairs. */
final class NeighbourLists {
    /**
     * The fewest lines that are read as neighbour lists. With fewer, a matrix or a list of values could look like them
     * by chance.
     */
    private static final int MIN_LINES = 6;

    private NeighbourLists() {}

    /** Reads neighbour lists or pairs, or returns empty if the rows are neither. */
    static Optional<Layer> read(CellGrid grid) {
        List<List<String>> lines = grid.rows().stream().map(Row::cells).toList();
        List<List<String>> body = hasHeader(lines) ? lines.subList(1, lines.size()) : lines;
        return neighbours(body)
                .or(() -> Optional.of(body)
                        .filter(all -> all.size() > 1
                                && all.stream().allMatch(line -> line.size() == 2 && !line.contains(""))))
                .map(links -> {
                    var pairs = new PairList.Builder();
                    links.forEach(line -> {
                        int from = pairs.id(line.get(0));
                        line.stream().skip(1).forEach(to -> pairs.add(from, pairs.id(to), 1));
                    });
                    return pairs.build(String.valueOf(grid.file().getFileName()), null, PairList.Kind.COMPLETE)
                            .asTable(grid.warnings());
                });
    }

    /** Whether the first line is a header, which shows in words that are not ids. */
    private static boolean hasHeader(List<List<String>> lines) {
        List<String> first = lines.get(0);
        return first.stream().noneMatch(NumberText::isNumber)
                && lines.stream().skip(1).flatMap(List::stream).noneMatch(Set.copyOf(first)::contains);
    }

    /** Each id with its neighbours, if every id has one line and every neighbour is another id. */
    private static Optional<List<List<String>>> neighbours(List<List<String>> lines) {
        Set<String> ids = new HashSet<>();
        if (lines.size() < MIN_LINES
                || !lines.stream().allMatch(line -> !line.get(0).isEmpty() && ids.add(line.get(0)))) {
            return Optional.empty();
        }
        List<List<String>> split = withoutPadding(lines, ids).stream()
                .map(line -> unpacked(line, ids))
                .toList();
        boolean counted = split.stream()
                .allMatch(line -> line.size() > 1 && line.get(1).equals(Integer.toString(line.size() - 2)));
        List<List<String>> links = !counted
                ? split
                : split.stream()
                        .map(line -> Stream.concat(
                                        Stream.of(line.get(0)), line.stream().skip(2))
                                .toList())
                        .toList();
        return Optional.of(links)
                .filter(all -> all.stream().anyMatch(line -> line.size() > 1)
                        && all.stream()
                                .allMatch(line -> ids.containsAll(line)
                                        && Set.copyOf(line).size() == line.size()));
    }

    /** Drops the zeros with which MATLAB pads the shorter lines. */
    private static List<List<String>> withoutPadding(List<List<String>> lines, Set<String> ids) {
        int width = lines.get(0).size();
        return ids.contains("0") || width < 4 || lines.stream().anyMatch(line -> line.size() != width)
                ? lines
                : lines.stream()
                        .map(line -> line.contains("0")
                                        && line.stream().skip(line.indexOf("0")).allMatch("0"::equals)
                                ? line.subList(0, line.indexOf("0"))
                                : line)
                        .toList();
    }

    /** Splits the second cell of a line if it holds all the neighbours. */
    private static List<String> unpacked(List<String> line, Set<String> ids) {
        if (line.size() != 2 || ids.contains(line.get(1))) {
            return line;
        }
        String cell = line.get(1);
        return Stream.concat(
                        Stream.of(line.get(0)),
                        Stream.of(cell.split(cell.matches("(?s).*[,;].*") ? "\\s*[,;]\\s*" : "\\s+")))
                .toList();
    }
}
