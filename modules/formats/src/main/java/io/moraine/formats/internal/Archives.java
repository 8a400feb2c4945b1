package io.moraine.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.moraine.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads zip files without trusting the sizes that they declare. */
public final class Archives {
    private static final long LARGEST_ENTRY = 2_000_000_000;
    /** Deflate cannot compress more than about this. */
    private static final long BEST_RATIO = 1100;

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
        if (entry.getSize() > LARGEST_ENTRY) {
            throw new InputException(
                    entry.getName() + " in " + file + " unzips to more than 2 GB, which is the limit.");
        }
        if (entry.getSize() >= 0 && entry.getSize() <= BEST_RATIO * Files.size(file)) {
            try (InputStream in = zip.getInputStream(entry)) {
                byte[] bytes = in.readNBytes((int) entry.getSize());
                var checksum = new CRC32();
                checksum.update(bytes);
                if (in.read() < 0 && checksum.getValue() == entry.getCrc()) {
                    return bytes;
                }
            }
        }
        throw new InputException(entry.getName() + " in " + file
                + " is damaged: it does not match the size and checksum that the archive declares.");
    }
}
