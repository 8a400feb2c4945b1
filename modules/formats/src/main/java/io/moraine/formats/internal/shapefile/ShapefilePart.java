package io.moraine.formats.internal.shapefile;

import io.moraine.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** One file of a shapefile, on disk or unzipped into memory. */
final class ShapefilePart {
    private static final int WINDOW = 1 << 20;
    final String name;
    final long size;
    private final @Nullable Path file;
    private final @Nullable FileTime modified;
    private final byte[] bytes;

    ShapefilePart(Path file) throws IOException {
        this.file = file;
        name = file.toString();
        size = Files.size(file);
        modified = Files.getLastModifiedTime(file);
        bytes = new byte[0];
    }

    ShapefilePart(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        size = bytes.length;
        file = null;
        modified = null;
    }

    /** Whether the file is still as it was read. */
    boolean isUnchanged() throws IOException {
        return file == null
                || (Files.exists(file)
                        && Files.size(file) == size
                        && Files.getLastModifiedTime(file).equals(modified));
    }

    byte[] readAll() throws IOException {
        if (size > Integer.MAX_VALUE - 16) {
            throw broken("it is larger than 2 GB, the limit of the format");
        }
        return file == null ? bytes : Files.readAllBytes(file);
    }

    void copyTo(Path target) throws IOException {
        try (FileChannel out = FileChannel.open(target, StandardOpenOption.WRITE);
                SeekableByteChannel in = channel()) {
            for (long done = 0; done < size; ) {
                long moved = in instanceof FileChannel source
                        ? source.transferTo(done, size - done, out)
                        : out.transferFrom(in, done, size - done);
                if (moved <= 0) {
                    throw new IOException(name + " changed while it was being copied");
                }
                done += moved;
            }
        }
    }

    private SeekableByteChannel channel() throws IOException {
        return file == null ? new SeekableInMemoryByteChannel(bytes) : FileChannel.open(file);
    }

    InputException broken(String cause) {
        return new InputException("Cannot read " + name + ": " + cause + ". Copy or export it again.");
    }

    Cursor open() throws IOException {
        return new Cursor(channel());
    }

    /** Reads the file through a small buffer. Memory-mapping it would count the whole file as resident memory. */
    final class Cursor implements Closeable {
        private final SeekableByteChannel channel;
        private ByteBuffer window = ByteBuffer.allocate(0);
        private long start;

        private Cursor(SeekableByteChannel channel) {
            this.channel = channel;
        }

        /** Little-endian bytes that the caller knows to be within the file, valid until the next call. */
        ByteBuffer at(long offset, int length) throws IOException {
            if (offset < start || offset + length > start + window.limit()) {
                int wanted = (int) Math.max(length, Math.min(WINDOW, size - offset));
                window = window.capacity() < wanted ? ByteBuffer.allocate(wanted) : window.clear();
                start = offset;
                channel.position(offset);
                while (window.position() < length) {
                    if (channel.read(window) < 0) {
                        throw broken("it is truncated");
                    }
                }
                window.flip();
            }
            return window.slice((int) (offset - start), length).order(ByteOrder.LITTLE_ENDIAN);
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }
}
