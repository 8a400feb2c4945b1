package io.moraine.layer.internal.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node of well-known text, version 1 or 2, such as {@code UNIT["metre",1]}. GeoTools' parser reads only version 1,
 * misreads parts of ESRI's dialect, and takes half a second to start.
 *
 * @param values its quoted texts, numbers and bare words, in order
 */
public record Wkt(String keyword, List<String> values, List<Wkt> children) {
    /** The empty node, which a search returns if it finds nothing. */
    public static final Wkt NONE = new Wkt("", List.of(), List.of());

    private static final int DEEPEST = 30;
    private static final Pattern TOKEN =
            Pattern.compile("(\\w++)\\s*+[\\[(]|\"((?:[^\"]++|\"\")*+)\"|([\\])])|[^\\s,\\[\\]()\"]++");

    /** Parses well-known text. Returns {@link #NONE} if it is truncated, nested too deeply, or not well-known text. */
    public static Wkt parse(String text) {
        Deque<Wkt> open = new ArrayDeque<>();
        for (Matcher token = TOKEN.matcher(text.replace("\uFEFF", "")); token.find() && open.size() < DEEPEST; ) {
            if (token.group(1) != null) {
                open.push(new Wkt(token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
            } else if (open.isEmpty()) {
                break;
            } else if (token.group(3) == null) {
                open.element().values.add(token.group(2) == null ? token.group() : token.group(2));
            } else {
                Wkt closed = open.pop();
                if (open.isEmpty()) {
                    return closed;
                }
                open.element().children.add(closed);
            }
        }
        return NONE;
    }

    /** A name in lower case, without the spaces, underscores and punctuation in which dialects differ. */
    static String key(String name) {
        return name.replaceAll("[^A-Za-z0-9]", "").toLowerCase(Locale.ROOT);
    }

    public boolean exists() {
        return !keyword.isEmpty();
    }

    public String name() {
        return values.isEmpty() ? "" : values.get(0);
    }

    /** Returns the value at an index as a number, or NaN. */
    public double number(int place) {
        try {
            return place < values.size() ? Double.parseDouble(values.get(place)) : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** The first child whose keyword matches a pattern. */
    public Wkt child(String keywords) {
        return children.stream()
                .filter(child -> child.keyword.matches(keywords))
                .findFirst()
                .orElse(NONE);
    }

    /** This node and all below it whose keywords match a pattern, outermost first. */
    Stream<Wkt> all(String keywords) {
        return Stream.concat(
                Stream.of(this).filter(node -> node.keyword.matches(keywords)),
                children.stream().flatMap(child -> child.all(keywords)));
    }

    public Wkt find(String keywords) {
        return all(keywords).findFirst().orElse(NONE);
    }

    /** Returns the horizontal system within a compound or a bound one. */
    public Wkt horizontal() {
        return find("PROJ(CS|CRS|ECTEDCRS)|GEOG(CS|CRS|RAPHICCRS)|GEOD(CRS|ETICCRS)|LOCAL_CS|ENG(CRS|INEERINGCRS)");
    }

    /** The size of a system's unit, in metres or radians; NaN if it states none. */
    public double unit() {
        String units = "(LENGTH|ANGLE)?UNIT";
        return (child(units).exists() ? this : child("AXIS")).child(units).number(1);
    }

    /** Returns the node's EPSG code, such as "EPSG:4326", or null. */
    public @Nullable String epsg() {
        Wkt id = child("AUTHORITY|ID");
        return id.name().equalsIgnoreCase("EPSG") && id.number(1) > 0 ? "EPSG:" + (int) id.number(1) : null;
    }
}
