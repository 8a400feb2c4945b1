package io.moraine.formats.internal.table;

import io.moraine.InputException;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.formats.internal.FileNames;
import io.moraine.formats.internal.Staging;
import io.moraine.statistics.internal.WeightMatrix;
import io.moraine.weights.Normalization;
import io.moraine.weights.internal.LinkBudget;
import io.moraine.weights.internal.SparseWeights;
import io.moraine.weights.internal.Weights;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;

/** Writes weights as GAL, GWT, Matrix Market or CSV: row-standardised if that was asked for, and otherwise unscaled. */
public final class PairWriter {
    public static final List<String> FORMATS = List.of("gal", "gwt", "mtx", "csv");
    private static final long MOST_LINKS = 500_000_000;

    private final Path file;
    private final String format;
    private final Staging staging;

    public PairWriter(Path file, Staging staging) {
        this.file = file;
        this.staging = staging;
        format = FileNames.require(file, "a weights file", FORMATS.toArray(String[]::new));
        staging.reserve(file);
    }

    /** Returns warnings. */
    public List<String> write(Outcome<?> outcome) throws IOException {
        Outcome.Graph graph = Objects.requireNonNull(outcome.graph());
        Weights weights = graph.matrix().raw();
        new LinkBudget(MOST_LINKS).expect(weights.links());
        List<String> warnings = new ArrayList<>();
        List<String> ids = graph.ids();
        if (format.equals("gal") || format.equals("gwt")) {
            ids = ids.stream().map(PairWriter::word).toList();
            if (new HashSet<>(ids).size() < ids.size()) {
                throw new InputException("Some ids differ only in spaces and underscores, which " + file
                        + " cannot tell apart. Choose another --id.");
            }
            if (!ids.equals(graph.ids())) {
                warnings.add("Ids in " + file + " have underscores in place of spaces.");
            }
        }
        if (format.equals("gal") && !(weights instanceof SparseWeights sparse && sparse.hasEqualRows())) {
            warnings.add("A GAL file lists neighbours without their weights. Write a .gwt to keep them.");
        }
        try (Writer out = Files.newBufferedWriter(staging.temporary(file))) {
            out.write(header(outcome, graph));
            for (int i = 0; i < weights.size(); i++) {
                row(out, graph.matrix(), ids, i);
            }
        }
        return warnings;
    }

    private static String word(String text) {
        return text.strip().replaceAll("\\s+", "_");
    }

    private String header(Outcome<?> outcome, Outcome.Graph graph) {
        int n = graph.ids().size();
        String field = graph.idField();
        return switch (format) {
            case "csv" -> "from,to,weight\n";
            case "mtx" ->
                "%%MatrixMarket matrix coordinate real general\n"
                        + (field == null ? "" : NeighbourFile.FIELD_COMMENT + word(field) + "\n")
                        + graph.ids().stream()
                                .map(id -> NeighbourFile.ID_COMMENT + id.replaceAll("\\s+", " ") + "\n")
                                .collect(Collectors.joining())
                        + n + " " + n + " " + graph.matrix().raw().links() + "\n";
            default ->
                field == null && format.equals("gal")
                        ? n + "\n"
                        : "0 " + n + " " + word(outcome.features().name()) + " "
                                + (field == null ? "unknown" : word(field)) + "\n";
        };
    }

    private void row(Writer out, WeightMatrix matrix, List<String> ids, int i) throws IOException {
        Weights weights = matrix.raw();
        int[] neighbours = IntStream.range(0, weights.neighbourCount(i))
                .map(k -> weights.neighbour(i, k))
                .toArray();
        if (format.equals("gal")) {
            out.write(ids.get(i) + " " + neighbours.length + "\n"
                    + Arrays.stream(neighbours).mapToObj(ids::get).collect(Collectors.joining(" ")) + "\n");
            return;
        }
        for (int j : neighbours) {
            String value = CsvWriter.spell(
                    matrix.normalization() == Normalization.ROW ? matrix.weight(i, j) : weights.weight(i, j));
            out.write(
                    switch (format) {
                        case "csv" ->
                            CSVFormat.DEFAULT.format(CsvWriter.inert(ids.get(i)), CsvWriter.inert(ids.get(j)), value)
                                    + "\n";
                        case "mtx" -> (i + 1) + " " + (j + 1) + " " + value + "\n";
                        default -> ids.get(i) + " " + ids.get(j) + " " + value + "\n";
                    });
        }
    }
}
