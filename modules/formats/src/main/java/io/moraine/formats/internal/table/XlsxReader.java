package io.moraine.formats.internal.table;

import io.moraine.formats.internal.Archives;
import io.moraine.support.text.Formatting;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads the sheets of an xlsx workbook, as ECMA-376 defines them. The small libraries refuse valid files, such as those
 * without styles or with ISO dates, and the large one takes seconds to start.
 */
final class XlsxReader {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

    /** Called at the start of each element. It may read on to the element's end. */
    @FunctionalInterface
    private interface Visitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    private final Path file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private final Map<String, String> sheets = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Sheet.CellFormat> cellFormats = new ArrayList<>();
    private boolean from1904;

    XlsxReader(Path file, ZipFile zip) throws IOException {
        this.file = file;
        this.zip = zip;
        zip.stream().forEach(entry -> entries.putIfAbsent(partName(entry.getName()), entry));
        String book =
                relations("", "officeDocument").values().stream().findFirst().orElse("xl/workbook.xml");
        Map<String, String> parts = relations(book, "worksheet");
        scan(book, e -> {
            from1904 |= e.getLocalName().equals("workbookPr")
                    && attribute(e, "date1904").matches("1|true");
            if (e.getLocalName().equals("sheet") && parts.containsKey(attribute(e, "id"))) {
                sheets.put(attribute(e, "name"), parts.get(attribute(e, "id")));
            }
        });
        for (String part : relations(book, "sharedStrings").values()) {
            scan(part, e -> {
                if (e.getLocalName().equals("si")) {
                    strings.add(richText(e));
                }
            });
        }
        for (String part : relations(book, "styles").values()) {
            styles(part);
        }
    }

    /** Normalises the name of a part of the package: names ignore case, and some writers use backslashes in them. */
    private static String partName(String name) {
        return name.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    private static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    private void scan(String part, Visitor visitor) throws IOException {
        ZipEntry entry = entries.get(partName(part));
        if (entry == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = Archives.stream(file, zip, entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException("its part " + part + " is not well-formed XML", e);
        }
    }

    /** Returns the parts of one type that a part refers to, keyed by relationship id. */
    private Map<String, String> relations(String part, String type) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, String> targets = new LinkedHashMap<>();
        scan(folder + "_rels/" + part.substring(folder.length()) + ".rels", e -> {
            String target = attribute(e, "Target");
            if (attribute(e, "Type").endsWith("/" + type)) {
                targets.put(attribute(e, "Id"), target.startsWith("/") ? target.substring(1) : folder + target);
            }
        });
        return targets;
    }

    private void styles(String part) throws IOException {
        Map<String, String> formats = new HashMap<>();
        scan(part, e -> {
            if (e.getLocalName().equals("numFmt")) {
                formats.putIfAbsent(attribute(e, "numFmtId"), attribute(e, "formatCode"));
            } else if (e.getLocalName().equals("cellXfs")) {
                children(e, style -> {
                    String id = attribute(style, "numFmtId");
                    if (style.getLocalName().equals("xf")) {
                        cellFormats.add(Sheet.CellFormat.of(id.isEmpty() ? 0 : Integer.parseInt(id), formats.get(id)));
                    }
                });
            }
        });
    }

    /** Visits all that is inside an element, and stops at its end. */
    private static void children(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            if (xml.next() == XMLStreamReader.START_ELEMENT) {
                depth++;
                visitor.visit(xml);
            }
            depth -= xml.isEndElement() ? 1 : 0;
        }
    }

    /** Reads a string, without the phonetic readings that Japanese workbooks store beside the text. */
    private static String richText(XMLStreamReader xml) throws XMLStreamException {
        var text = new StringBuilder();
        children(xml, e -> {
            if (e.getLocalName().equals("rPh")) {
                children(e, reading -> {});
            } else if (e.getLocalName().equals("t")) {
                text.append(e.getElementText());
            }
        });
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    List<String> sheetNames() {
        return List.copyOf(sheets.keySet());
    }

    Sheet sheet(String name) throws IOException {
        var sheet = new Sheet(from1904);
        List<String> others =
                sheets.keySet().stream().filter(other -> !other.equals(name)).toList();
        if (!others.isEmpty()) {
            sheet.omit("its other sheets (" + Formatting.list(others) + ")");
        }
        if (entries.keySet().stream().anyMatch(part -> part.matches("xl/(comments|charts/|media/|pivot).*"))) {
            sheet.omit("its comments, charts or pictures");
        }
        long[] line = {0};
        scan(Objects.requireNonNull(sheets.get(name)), row -> {
            if (row.getLocalName().equals("row")) {
                line[0] = attribute(row, "r").isEmpty() ? line[0] + 1 : Long.parseLong(attribute(row, "r"));
                int[] column = {-1};
                children(row, cell -> {
                    if (cell.getLocalName().equals("c")) {
                        column[0] = attribute(cell, "r").isEmpty() ? column[0] + 1 : column(attribute(cell, "r"));
                        cell(cell, column[0], sheet);
                    }
                });
                sheet.endRow(line[0]);
            } else if (row.getLocalName().equals("mergeCell")) {
                Matcher range = RANGE.matcher(attribute(row, "ref"));
                if (range.matches()) {
                    sheet.merge(new MergedCells(
                            Long.parseLong(range.group(2)),
                            Long.parseLong(range.group(4)),
                            column(range.group(1)),
                            column(range.group(3))));
                }
            }
        });
        return sheet;
    }

    /** Returns the column, from 0, of a cell reference such as AB12. */
    private static int column(String reference) {
        return reference.replaceAll("[^A-Z]", "").chars().reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1) - 1;
    }

    private void cell(XMLStreamReader xml, int column, Sheet sheet) throws XMLStreamException {
        String type = attribute(xml, "t");
        int style = attribute(xml, "s").isEmpty() ? 0 : Integer.parseInt(attribute(xml, "s"));
        Sheet.CellFormat cellFormat = style < cellFormats.size() ? cellFormats.get(style) : Sheet.CellFormat.NUMBER;
        Map<String, String> parts = new HashMap<>();
        children(xml, e -> {
            if (e.getLocalName().matches("is|v|f")) {
                parts.put(
                        e.getLocalName().equals("f") ? "f" : "v",
                        e.getLocalName().equals("is") ? richText(e) : e.getElementText());
            }
        });
        if (parts.containsKey("f")) {
            sheet.omit("its formulas");
        }
        String value = parts.getOrDefault("v", "");
        if (value.isEmpty()) {
            // A formula that was never computed must not pass for an empty cell.
            sheet.text(column, parts.containsKey("f") && !type.equals("str") ? "=" + parts.get("f") : "");
            return;
        }
        switch (type) {
            case "s" -> sheet.text(column, strings.get(Integer.parseInt(value.strip())));
            case "b" -> sheet.typed(column, String.valueOf(value.matches("1|true")));
            case "d" ->
                sheet.typed(
                        column,
                        cellFormat.equals(Sheet.CellFormat.DATE)
                                ? value.replaceFirst("T00:00:00(\\.0+)?Z?$", "")
                                : value);
            case "", "n" -> sheet.number(column, Double.parseDouble(value), cellFormat);
            default -> sheet.text(column, value);
        }
    }
}
