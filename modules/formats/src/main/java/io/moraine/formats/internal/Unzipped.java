package io.moraine.formats.internal;

import io.moraine.InputException;
import io.moraine.formats.support.FileNames;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.MarkedTexts;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Extracts a gzip file, or one file of a zip archive with those of the same base name, into a temporary directory.
 * Names from the archive are never used as paths, so that none can lead outside that directory.
 */
public final class Unzipped implements Closeable {
    private final Path archive;
    private final Path directory;
    private final Path member;
    private final boolean chosenByName;

    /**
     * Extracts from a zip archive. {@code extensions} are in order of preference, and only files of the best kind
     * present are candidates unless the user names another. So a README.txt does not compete with a shapefile.
     */
    public Unzipped(Path archive, List<String> extensions, ReadSettings settings) throws IOException {
        this.archive = archive;
        try (ZipFile zip = Archives.open(archive)) {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().matches("(?s)(.*/)?(__MACOSX/|\\._).*"))
                    .toList();
            List<String> readable = entries.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> extensions.contains(FileNames.extension(name)))
                    .sorted(Comparator.comparing(name -> extensions.indexOf(FileNames.extension(name))))
                    .toList();
            if (readable.stream().allMatch(name -> FileNames.extension(name).equals("txt"))) {
                entries.forEach(entry -> ForeignFormats.refuseMember(archive, entry.getName()));
            }
            if (readable.isEmpty()) {
                throw new InputException(
                        archive + " holds no file that ends in ." + String.join(", .", extensions) + ".");
            }
            Optional<String> named = named(readable, settings.layer());
            chosenByName = named.isPresent();
            String chosen = named.orElseGet(() -> choose(readable, settings));
            directory = Files.createTempDirectory("moraine");
            member = directory.resolve(safe(chosen));
            extract(
                    zip,
                    entries.stream()
                            .filter(entry -> FileNames.stem(entry.getName()).equalsIgnoreCase(FileNames.stem(chosen))
                                    && (entry.getName().equals(chosen)
                                            || FileNames.extension(entry.getName())
                                                    .matches("shx|dbf|prj|cpg")))
                            .toList());
        }
    }

    /** Extracts a gzip file, whose name without .gz gives the format. */
    public Unzipped(Path gzip) throws IOException {
        archive = gzip;
        chosenByName = false;
        directory = Files.createTempDirectory("moraine");
        member = directory.resolve(safe(FileNames.stem(gzip)));
        try {
            Archives.gunzip(gzip, member);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private static String base(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String safe(String path) {
        String name = base(path).replaceAll("[\\\\:*?\"<>|\\p{Cntrl}]", "_");
        return Charset.forName(System.getProperty("sun.jnu.encoding", "US-ASCII"))
                        .newEncoder()
                        .canEncode(name)
                ? name
                : name.replaceAll("\\P{ASCII}", "_");
    }

    private static Optional<String> named(List<String> readable, @Nullable String name) {
        return Stream.<UnaryOperator<String>>of(
                        path -> path, FileNames::stem, Unzipped::base, path -> FileNames.stem(base(path)))
                .flatMap(form -> Stream.of(
                        readable.stream()
                                .filter(path -> form.apply(path).equals(name))
                                .toList(),
                        readable.stream()
                                .filter(path -> form.apply(path).equalsIgnoreCase(name))
                                .toList()))
                .filter(found -> !found.isEmpty()
                        && found.stream().map(FileNames::stem).distinct().count() == 1)
                .map(found -> found.get(0))
                .findFirst();
    }

    /**
     * Chooses the file to read. If the only candidate is a GeoPackage or a workbook, the user's layer name refers to a
     * layer inside it.
     */
    private String choose(List<String> readable, ReadSettings settings) {
        List<String> best = readable.stream()
                .filter(name -> FileNames.extension(name).equals(FileNames.extension(readable.get(0))))
                .toList();
        return best.size() == 1
                        && (settings.layer() == null
                                || FileNames.extension(best.get(0)).matches("gpkg|xlsx?"))
                ? best.get(0)
                : settings.choose(archive, best.stream().map(FileNames::stem).toList());
    }

    private void extract(ZipFile zip, List<? extends ZipEntry> entries) throws IOException {
        try {
            for (ZipEntry entry : entries) {
                try (InputStream in = Archives.stream(archive, zip, entry)) {
                    Files.copy(in, directory.resolve(safe(entry.getName())));
                }
            }
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Reads the file, with messages that name it within the archive. */
    public Layer read(Format.Reader reader, ReadSettings settings) throws IOException {
        try {
            Layer layer = reader.read(member, settings.with(next -> {
                next.layer = chosenByName ? null : next.layer;
                next.temporary = true;
            }));
            return layer.withWarningsOnly(
                    layer.origin().warnings().stream().map(this::rename).toList());
        } catch (InputException e) {
            throw MarkedTexts.after(
                    MarkedTexts.warnings(e).stream().map(this::rename).toList(),
                    new InputException(rename(MarkedTexts.message(e)), e));
        }
    }

    private String rename(String message) {
        return message.replace(directory.toString(), archive.toString());
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(directory);
    }
}
