package io.moraine.formats.internal.geojson;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * Cuts a large feature collection into chunks that threads can parse. Each chunk is given the brackets that make it a
 * collection of its own.
 *
 * <p>A cut is guessed from the text around it, and may fall inside a feature or a string. It was right if the chunk
 * before it is valid JSON that ends with its features.
 *
 * @param commas the offsets of the commas at which the file is cut, preceded by −1 and followed by its length
 */
record FileChunks(Path file, List<Long> commas) {
    private static final int WINDOW = 1 << 16;
    private static final Pattern BETWEEN =
            Pattern.compile("\\}\\s*+(,)\\s*+\\{\\s*+\"(?:type\"\\s*+:\\s*+\"Feature|geometry|properties|id)\"");

    /** Cuts a file into chunks of about {@code size} bytes. */
    static FileChunks of(Path file, long size) throws IOException {
        List<Long> commas = new ArrayList<>(List.of(-1L));
        try (var in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] window = new byte[(int) Math.min(WINDOW, size)];
            for (long at = size; at + window.length <= in.length(); at += size) {
                in.seek(at);
                in.readFully(window);
                Matcher cut = BETWEEN.matcher(new String(window, ISO_8859_1));
                if (cut.find()) {
                    commas.add(at + cut.start(1));
                }
            }
            commas.add(in.length());
        }
        return new FileChunks(file, commas);
    }

    int count() {
        return commas.size() - 1;
    }

    InputStream open(int k) throws IOException {
        FileChannel channel = FileChannel.open(file).position(commas.get(k) + 1);
        InputStream own = BoundedInputStream.builder()
                .setInputStream(Channels.newInputStream(channel))
                .setMaxCount(commas.get(k + 1) - commas.get(k) - 1)
                .get();
        return new SequenceInputStream(Collections.enumeration(
                List.of(text(k == 0 ? "" : "{\"features\":["), own, text(k == count() - 1 ? "" : "]}"))));
    }

    private static InputStream text(String text) {
        return new ByteArrayInputStream(text.getBytes(ISO_8859_1));
    }
}
