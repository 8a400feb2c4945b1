package io.moraine.formats.spi;

import io.moraine.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A set of outputs that appear together or not at all. Each is written under a hidden name beside its target, and
 * renamed once all are complete. Closing without a commit, or the end of the JVM, removes the temporary files.
 */
public final class Staging implements AutoCloseable {
    private final boolean replace;
    private final Set<Path> reserved = new HashSet<>();
    private final Map<Path, Path> temporaries = new LinkedHashMap<>();
    private final List<Path> stale = new ArrayList<>();
    /** Deepest first. */
    private final Deque<Path> newDirectories = new ArrayDeque<>();

    private final Thread cleanUp = new Thread(this::discard, "moraine-clean-up");
    private boolean ended;

    /** {@code replace} allows existing files to be replaced. */
    public Staging(boolean replace) {
        this.replace = replace;
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    /** Checks that a file can be written, before the work that produces it. */
    public void reserve(Path file) {
        reserve(file, Files.exists(file) ? file.toString() : null);
    }

    /** Likewise for a file of which only a part, if any, would be replaced. */
    public synchronized void reserve(Path file, @Nullable String replaced) {
        if (replaced != null) {
            requireReplace(replaced);
        }
        if (!reserved.add(file.toAbsolutePath().normalize())) {
            throw new InputException(file + " is named for two outputs.");
        }
        if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
            throw new InputException("Cannot write " + file + ": it is read-only or not a regular file.");
        }
        try {
            Path directory = Objects.requireNonNull(file.toAbsolutePath().getParent());
            Deque<Path> missing = new ArrayDeque<>();
            for (Path at = directory; at != null && !Files.exists(at); at = at.getParent()) {
                missing.push(at);
            }
            for (Path at : missing) {
                newDirectories.push(Files.isDirectory(at) ? at : Files.createDirectory(at));
            }
            Files.delete(Files.createFile(hiddenBeside(file)));
        } catch (IOException e) {
            throw new InputException("Cannot write " + file + ": " + FileFailures.cause(e) + ".", e);
        }
    }

    public void requireReplace(String existing) {
        if (!replace) {
            throw new InputException(
                    existing + " already exists. Give {--force} to replace it, or choose another name.");
        }
    }

    private static Path hiddenBeside(Path file) {
        return file.resolveSibling(
                ".moraine-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** A new empty file that the commit will rename to the target. A link to the target stays a link. */
    public synchronized Path temporary(Path file) throws IOException {
        if (ended) {
            throw new CancellationException("The output was abandoned.");
        }
        Path target = Files.exists(file) ? file.toRealPath() : file;
        Path temporary = Files.createFile(hiddenBeside(target));
        temporaries.put(temporary, target);
        if (Files.exists(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
        return temporary;
    }

    /** Has the commit delete a file that the new ones would contradict. */
    public synchronized void remove(Path file) {
        stale.add(file);
    }

    /** Holds the lock throughout, so that Ctrl-C waits for the last rename. */
    public synchronized void commit() throws IOException {
        if (ended) {
            throw new CancellationException("The output was abandoned.");
        }
        for (Path file : stale) {
            Files.deleteIfExists(file);
        }
        for (Map.Entry<Path, Path> move : temporaries.entrySet()) {
            Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
        }
        temporaries.clear();
        newDirectories.clear();
    }

    private synchronized void discard() {
        ended = true;
        // A file that cannot be deleted must not hide the failure that led here.
        Stream.concat(temporaries.keySet().stream(), newDirectories.stream())
                .forEach(path -> path.toFile().delete());
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }
}
