package io.moraine.formats.internal;

import io.moraine.InputException;
import io.moraine.support.text.Formatting;
import io.moraine.weights.Normalization;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Weights as they are written to a file: row-standardised if they are so normalised, and otherwise raw.
 *
 * @param file the final path of the output, for messages
 * @param ids the ids of the weights, or the numbers from 1 if they have none
 */
public record LinkListing(Path file, String layerName, SpatialWeights weights, List<String> ids) {
    private static final long MOST_LINKS = 500_000_000;

    /** Formats one link as a line of text, without the line break. */
    @FunctionalInterface
    public interface Line {
        String of(int from, int to, double weight);
    }

    public static LinkListing of(Path file, String layerName, SpatialWeights weights) {
        if (weights.links() > MOST_LINKS) {
            throw new InputException(
                    "These weights have " + Formatting.count(weights.links()) + " links; the limit for a file is "
                            + Formatting.count(MOST_LINKS) + ". Use a band or nearest neighbours.");
        }
        List<String> ids = weights.ids().isEmpty()
                ? IntStream.rangeClosed(1, weights.size())
                        .mapToObj(Integer::toString)
                        .toList()
                : weights.ids();
        return new LinkListing(file, layerName, weights, ids);
    }

    public boolean isByRow() {
        return weights.normalization() == Normalization.ROW;
    }

    public double weight(int from, int to) {
        return isByRow() ? weights.weight(from, to) : weights.rawWeight(from, to);
    }

    public void writeLinks(Writer out, Line line) throws IOException {
        for (int i = 0; i < weights.size(); i++) {
            for (int j : weights.neighbours(i)) {
                out.write(line.of(i, j, weight(i, j)) + "\n");
            }
        }
    }
}
