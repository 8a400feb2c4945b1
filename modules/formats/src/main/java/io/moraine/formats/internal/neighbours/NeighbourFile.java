package io.moraine.formats.internal.neighbours;

import io.moraine.InputException;
import io.moraine.formats.internal.Encodings;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.NumberText;
import io.moraine.layer.support.PairList;
import io.moraine.support.text.Formatting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses the text formats of weights: GAL and GWT as GeoDa, PySAL and spdep write them, and Matrix Market. */
final class NeighbourFile {
    static final String ID_COMMENT = "%id ";
    static final String FIELD_COMMENT = "%field ";
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final Path file;
    private final Encodings.Text text;
    private final Iterator<String> lines;
    private final PairList.Builder pairs = new PairList.Builder();
    private @Nullable String idField;
    private int line;

    NeighbourFile(Path file, ReadSettings settings) throws IOException {
        this.file = file;
        text = Encodings.read(file, settings.encoding());
        lines = text.content().lines().iterator();
    }

    /** Returns the words of the next line that is not blank, or none at the end of the file. */
    private String[] next() {
        while (lines.hasNext()) {
            line++;
            String content = lines.next().strip();
            if (!content.isEmpty()) {
                return SPACE.split(content);
            }
        }
        return new String[0];
    }

    private InputException problem(String cause) {
        return new InputException("Cannot read " + file + ", line " + line + ": " + cause + ".");
    }

    private int count(String word) {
        if (!word.matches("\\d{1,9}")) {
            throw problem("'" + word + "' is not a count");
        }
        return Integer.parseInt(word);
    }

    private double number(String word) {
        if (!NumberText.isPlain(word)) {
            throw problem("'" + word + "' is not a number");
        }
        return Double.parseDouble(word);
    }

    /**
     * Reads the header and returns the number of features. The header is that number alone, or "0 count layer field"
     * (old files begin with 1), where the layer's name may contain spaces.
     */
    private int header() {
        String[] words = next();
        if (words.length == 0 || (words.length > 1 && !words[0].matches("[01]"))) {
            throw problem("the first line must be the number of features, or '0 COUNT LAYER ID_FIELD'");
        }
        String last = words[words.length - 1].replace("\"", "");
        idField = words.length > 3 && !last.matches("(?i)unknown|NA|NULL") ? last : null;
        return count(words[words.length == 1 ? 0 : 1]);
    }

    private Layer table(boolean sparse) {
        return pairs.build(
                        String.valueOf(file.getFileName()),
                        idField,
                        sparse ? PairList.Kind.SPARSE : PairList.Kind.COMPLETE)
                .asTable(text.warnings());
    }

    Layer gal() {
        int declared = header();
        Set<Integer> listed = new HashSet<>();
        for (String[] head = next(); head.length > 0; head = next()) {
            if (head.length != 2) {
                throw problem("expected an id and its number of neighbours");
            }
            int id = pairs.id(head[0]);
            if (!listed.add(id)) {
                throw problem("the id " + head[0] + " is listed twice");
            }
            int declaredCount = count(head[1]);
            String[] neighbours = declaredCount == 0 ? new String[0] : next();
            if (neighbours.length != declaredCount) {
                throw problem(head[0] + " should have " + Formatting.count(declaredCount, "neighbour") + " but has "
                        + neighbours.length);
            }
            for (String neighbour : neighbours) {
                pairs.add(id, pairs.id(neighbour), 1);
            }
        }
        if (listed.size() != declared) {
            throw problem("the header promises " + Formatting.count(declared, "feature") + " but " + listed.size()
                    + " are listed; the file may be truncated");
        }
        return table(false);
    }

    Layer gwt() {
        header();
        for (String[] words = next(); words.length > 0; words = next()) {
            if (words.length != 3) {
                throw problem("expected two ids and a number");
            }
            pairs.add(pairs.id(words[0]), pairs.id(words[1]), number(words[2]));
        }
        return table(true);
    }

    /** Reads Matrix Market. The ids are the row numbers from 1, unless comments give an id for each row. */
    Layer matrixMarket() {
        String banner = String.join(" ", next()).toLowerCase(Locale.ROOT);
        if (!banner.matches("%%matrixmarket matrix coordinate (real|integer|pattern) (general|symmetric)")) {
            throw problem("only general or symmetric Matrix Market files in coordinate form are read");
        }
        List<String> ids = new ArrayList<>();
        String[] words = next();
        for (; words.length > 0 && words[0].startsWith("%"); words = next()) {
            String comment = String.join(" ", words);
            if (comment.startsWith(ID_COMMENT)) {
                ids.add(comment.substring(ID_COMMENT.length()));
            }
            idField = comment.startsWith(FIELD_COMMENT) ? comment.substring(FIELD_COMMENT.length()) : idField;
        }
        if (words.length != 3 || !words[0].equals(words[1]) || (!ids.isEmpty() && ids.size() != count(words[0]))) {
            throw problem("expected the size of a square matrix, with as many rows as ids, and its number of entries");
        }
        int size = count(words[0]);
        int missing = count(words[2]);
        ToIntFunction<String> id = word -> {
            int row = count(word);
            if (row < 1 || row > size) {
                throw problem("there is no row " + row);
            }
            return pairs.id(ids.isEmpty() ? Integer.toString(row) : ids.get(row - 1));
        };
        for (words = next(); words.length > 0; words = next(), missing--) {
            if (words.length != (banner.contains("pattern") ? 2 : 3)) {
                throw problem("expected a row, a column and a value");
            }
            double value = words.length == 2 ? 1 : number(words[2]);
            pairs.add(id.applyAsInt(words[0]), id.applyAsInt(words[1]), value);
            if (banner.endsWith("symmetric")) {
                pairs.add(id.applyAsInt(words[1]), id.applyAsInt(words[0]), value);
            }
        }
        if (missing != 0) {
            throw problem("the number of entries is not the one that the header promises");
        }
        return table(true);
    }
}
