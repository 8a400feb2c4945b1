package io.moraine.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Detects and applies text encodings. Bytes that do not fit are an error, never a replacement character. */
public final class Encodings {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final long LARGEST_TEXT = 1L << 30;

    /** A decoded file. */
    public record Text(String content, Charset charset, List<String> warnings) {}

    private Encodings() {}

    public static boolean fits(byte[] bytes, Charset charset) {
        return firstInvalidByte(bytes, charset) < 0;
    }

    /** The offset of the first byte that the encoding cannot read, or -1. */
    public static int firstInvalidByte(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(Math.min(8192, bytes.length + 2));
        while (true) {
            CoderResult result = decoder.decode(in, out.clear(), true);
            if (!result.isOverflow()) {
                return result.isError() ? in.position() : -1;
            }
        }
    }

    /** Returns UTF-8 if the bytes are valid UTF-8. Otherwise it guesses the encoding and adds a warning. */
    public static Charset detect(byte[] bytes, String file, List<String> warnings) {
        if (fits(bytes, UTF_8)) {
            return UTF_8;
        }
        Charset guess = guess(bytes);
        warnings.add(file + " does not declare its encoding, so it was read as " + guess.name()
                + ". If its text looks wrong, give {--encoding}.");
        return guess;
    }

    private static Charset guess(byte[] bytes) {
        int high = 0;
        int paired = 0;
        int japanese = 0;
        for (int k = 0; k < bytes.length; k++) {
            high += bytes[k] < 0 ? 1 : 0;
            japanese += bytes[k] < (byte) 0xA0 ? 1 : 0;
            paired +=
                    bytes[k] < 0 && ((k > 0 && bytes[k - 1] < 0) || (k + 1 < bytes.length && bytes[k + 1] < 0)) ? 1 : 0;
        }
        // Accented Latin letters mostly stand alone, while Chinese, Cyrillic and the like come in runs. Shift JIS pairs
        // a byte below A0 with one that may be ASCII.
        List<Charset> candidates = new ArrayList<>(
                paired > 0.6 * high || (japanese > 0.4 * high && paired > 0.2 * high)
                        ? ScriptGuess.candidates(bytes)
                        : List.of());
        candidates.add(WINDOWS_1252);
        return candidates.stream()
                .filter(charset -> fits(bytes, charset))
                .findFirst()
                .orElse(ISO_8859_1);
    }

    /**
     * Reads a text file. Its encoding is that of its byte-order mark, else UTF-8 if it is valid as such, else the given
     * one, else a guess. In this order, one --encoding can serve a legacy layer without spoiling a modern table.
     */
    public static Text read(Path file, @Nullable Charset given) throws IOException {
        byte[] bytes = bytes(file);
        List<String> warnings = new ArrayList<>();
        Charset charset = fromByteOrderMark(bytes)
                .map(own -> checked(bytes, own, file))
                .orElseGet(() -> choose(bytes, given, file, warnings));
        String content = new String(bytes, charset);
        return new Text(
                content.substring(
                        content.startsWith("\uFEFF") ? 1 : 0, content.length() - (content.endsWith("\u001A") ? 1 : 0)),
                charset,
                warnings);
    }

    /** Reads a whole table or weights file, unless it exceeds the size limit. */
    public static byte[] bytes(Path file) throws IOException {
        requireSmall(file);
        return Files.readAllBytes(file);
    }

    public static void requireSmall(Path file) throws IOException {
        if (Files.size(file) > LARGEST_TEXT) {
            throw new InputException(file + " is larger than 1 GB, the limit for tables and weights files.");
        }
    }

    /** Returns UTF-8 if the bytes are valid UTF-8, else the encoding that the user gave, else a guess. */
    public static Charset choose(byte[] bytes, @Nullable Charset given, Path file, List<String> warnings) {
        return given != null && !fits(bytes, UTF_8)
                ? checked(bytes, given, file)
                : detect(bytes, file.toString(), warnings);
    }

    private static Charset checked(byte[] bytes, Charset charset, Path file) {
        int invalidAt = firstInvalidByte(bytes, charset);
        if (invalidAt >= 0) {
            throw new InputException(file + " is not valid " + charset.name() + " at byte " + invalidAt
                    + ". Give the right {--encoding}.");
        }
        return charset;
    }

    private static Optional<Charset> fromByteOrderMark(byte[] b) {
        if (b.length < 4) {
            return Optional.empty();
        }
        if (b[0] == (byte) 0xEF && b[1] == (byte) 0xBB && b[2] == (byte) 0xBF) {
            return Optional.of(UTF_8);
        }
        if (b[0] == -1 && b[1] == -2 && b[2] == 0 && b[3] == 0) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if ((b[0] == -1 && b[1] == -2) || (b[1] == 0 && b[3] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return (b[0] == -2 && b[1] == -1) || (b[0] == 0 && b[2] == 0)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }
}
