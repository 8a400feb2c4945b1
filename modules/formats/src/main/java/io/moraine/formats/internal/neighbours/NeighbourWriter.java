package io.moraine.formats.internal.neighbours;

import io.moraine.InputException;
import io.moraine.formats.internal.Cells;
import io.moraine.formats.internal.LinkListing;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.access.WeightsInternals;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;

/** Writes GAL, GWT and Matrix Market. */
final class NeighbourWriter {
    private NeighbourWriter() {}

    static List<String> gal(LinkListing links, Writer out) throws IOException {
        SpatialWeights weights = links.weights();
        List<String> warnings = new ArrayList<>();
        List<String> ids = words(links, warnings);
        if (!WeightsInternals.matrix(weights).raw().hasEqualRows()) {
            warnings.add("A GAL file lists neighbours without their weights. Write a .gwt to keep them.");
        }
        out.write(weights.idField().isEmpty() ? weights.size() + "\n" : header(links));
        for (int i = 0; i < weights.size(); i++) {
            int[] neighbours = weights.neighbours(i);
            out.write(ids.get(i) + " " + neighbours.length + "\n"
                    + Arrays.stream(neighbours).mapToObj(ids::get).collect(Collectors.joining(" ")) + "\n");
        }
        return warnings;
    }

    static List<String> gwt(LinkListing links, Writer out) throws IOException {
        List<String> warnings = new ArrayList<>();
        List<String> ids = words(links, warnings);
        out.write(header(links));
        links.writeLinks(out, (i, j, weight) -> ids.get(i) + " " + ids.get(j) + " " + Cells.spell(weight));
        return warnings;
    }

    /** Writes Matrix Market. The format has no ids, so they go into comments, which other readers skip. */
    static List<String> matrixMarket(LinkListing links, Writer out) throws IOException {
        SpatialWeights weights = links.weights();
        out.write("%%MatrixMarket matrix coordinate real general\n");
        out.write(weights.idField()
                .map(field -> NeighbourFile.FIELD_COMMENT + word(field) + "\n")
                .orElse(""));
        for (String id : links.ids()) {
            out.write(NeighbourFile.ID_COMMENT + id.replaceAll("\\s+", " ") + "\n");
        }
        out.write(weights.size() + " " + weights.size() + " " + weights.links() + "\n");
        links.writeLinks(out, (i, j, weight) -> (i + 1) + " " + (j + 1) + " " + Cells.spell(weight));
        return List.of();
    }

    private static String header(LinkListing links) {
        return "0 " + links.weights().size() + " " + word(links.layerName()) + " "
                + word(links.weights().idField().orElse("unknown")) + "\n";
    }

    /** Returns the ids with underscores for spaces, because spaces separate ids in GAL and GWT. */
    private static List<String> words(LinkListing links, List<String> warnings) {
        List<String> ids = links.ids().stream().map(NeighbourWriter::word).toList();
        if (new HashSet<>(ids).size() < ids.size()) {
            throw new InputException("Some ids differ only in spaces and underscores, which " + links.file()
                    + " cannot tell apart. Choose another {--id}.");
        }
        if (!ids.equals(links.ids())) {
            warnings.add("Ids in " + links.file() + " have underscores in place of spaces.");
        }
        return ids;
    }

    private static String word(String text) {
        return text.strip().replaceAll("\\s+", "_");
    }
}
