package io.moraine.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.moraine.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;

/** Reads zip files without trusting the sizes that they declare. */
public final class Archives {
    private static final long LARGEST_ENTRY = 2_000_000_000;
    /** Deflate cannot compress by much more than this factor, so a larger declared size is false. */
    private static final long MAX_COMPRESSION_RATIO = 1100;

    private Archives() {}

    /** Names that are not flagged as UTF-8 are read byte for byte, since any code page may have been used. */
    public static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException notUtf8) {
            return new ZipFile(file.toFile(), ISO_8859_1);
        }
    }

    public static byte[] read(Path file, ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = stream(file, zip, entry)) {
            return in.readAllBytes();
        }
    }

    static void gunzip(Path file, Path target) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                InputStream content = BoundedInputStream.builder()
                        .setInputStream(new GZIPInputStream(in, 1 << 16))
                        .setMaxCount(LARGEST_ENTRY + 1)
                        .get()) {
            if (Files.copy(content, target) > LARGEST_ENTRY) {
                throw new InputException(file + " unzips to more than 2 GB, which is the limit.");
            }
        } catch (ZipException | EOFException e) {
            throw new InputException("Cannot read " + file + ": it is truncated or damaged, or not a gzip file.", e);
        }
    }

    /** Opens a member of the archive, after reading it once to check that it is what the archive declares. */
    public static InputStream stream(Path file, ZipFile zip, ZipEntry entry) throws IOException {
        if (entry.getSize() > LARGEST_ENTRY) {
            throw new InputException(
                    entry.getName() + " in " + file + " unzips to more than 2 GB, which is the limit.");
        }
        if (entry.getSize() >= 0 && entry.getSize() <= MAX_COMPRESSION_RATIO * Files.size(file)) {
            try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                if (in.skip(entry.getSize()) == entry.getSize()
                        && in.read() < 0
                        && in.getChecksum().getValue() == entry.getCrc()) {
                    return zip.getInputStream(entry);
                }
            }
        }
        throw new InputException(entry.getName() + " in " + file
                + " is damaged: it does not match the size and checksum that the archive declares.");
    }
}
