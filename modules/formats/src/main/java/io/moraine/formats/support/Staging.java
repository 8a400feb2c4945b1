package io.moraine.formats.support;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.SourceFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/**
 * A set of outputs that appear together or not at all. A file is written under a hidden name and renamed once all are
 * complete; a database is changed in a {@link Transaction}. Closing without a commit removes the temporary files.
 */
public final class Staging implements AutoCloseable {
    /** A change to a database that other programs may have open, and that must therefore never be replaced. */
    public interface Transaction extends Closeable {
        /**
         * Waits for the database's lock and makes the change without committing it. It gives up once {@code abandoned}
         * is true.
         */
        void prepare(BooleanSupplier abandoned) throws IOException;

        void commit() throws IOException;

        /** Releases the lock, and undoes a change that was not committed. */
        @Override
        void close() throws IOException;
    }

    private final boolean replace;
    private final Progress progress;
    private final Set<Path> reserved = new HashSet<>();
    private final Set<Path> temporaries = new HashSet<>();

    /** The target of each temporary file that is to be renamed. */
    private final Map<Path, Path> renames = new LinkedHashMap<>();

    /** Sorted by file, so that all runs take their locks in the same order and cannot deadlock. */
    private final SortedMap<Path, Transaction> transactions = new TreeMap<>();

    private final List<Path> stale = new ArrayList<>();
    private final Map<Path, FileTime> guarded = new HashMap<>();
    private volatile boolean closed;

    /** {@code replace} allows existing files to be replaced. */
    public Staging(boolean replace) {
        this(replace, Progress.NONE);
    }

    /** {@code progress} is notified of a long wait for another program's lock. */
    public Staging(boolean replace, Progress progress) {
        this.replace = replace;
        this.progress = progress;
    }

    public Progress progress() {
        return progress;
    }

    /**
     * Makes the commit refuse to replace an input that another program has changed since it was read. This is optional
     * because a program that reads once and writes several times would be refused for its own change.
     */
    public synchronized void guardInputs(Layer layer) throws IOException {
        for (SourceFile input : layer.origin().files()) {
            Path file = FileNames.resolved(Path.of(input.path()));
            for (Path part : FileNames.extension(file).equals("shp")
                    ? FileNames.siblings(file).values()
                    : List.of(file)) {
                guarded.put(
                        FileNames.resolved(part),
                        Files.exists(part) ? Files.getLastModifiedTime(part) : FileTime.fromMillis(0));
            }
        }
    }

    public synchronized boolean guardsInputs() {
        return !guarded.isEmpty();
    }

    /** Returns the error for an input that another program changed during the run. */
    public static InputException editedMeanwhile(String input) {
        return new InputException(
                input
                        + " was edited during the run, and replacing it would lose those edits. Run again, or choose another name.");
    }

    /** Checks that a file can be written, before the work that produces it. */
    public void reserve(Path file) {
        if (Files.exists(file)) {
            requireReplace(file.toString());
        }
        reserveDatabase(file);
    }

    /** Checks that a file can be created or changed. Unlike {@link #reserve}, it may exist. */
    public synchronized void reserveDatabase(Path file) {
        if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
            throw new InputException("Cannot write " + file + ": it is read-only or not a regular file.");
        }
        try {
            if (!reserved.add(FileNames.resolved(file))) {
                throw new InputException(file + " is named for two outputs.");
            }
            Files.delete(createHidden(file));
        } catch (IOException e) {
            throw new InputException("Cannot write " + file + ": " + FileFailures.cause(e) + ".", e);
        }
    }

    /** Refuses unless replacing is allowed. {@code existing} names the file or layer that is in the way. */
    public void requireReplace(String existing) {
        if (!replace) {
            throw new InputException(
                    existing + " already exists. Give {--force} to replace it, or choose another name.");
        }
    }

    /**
     * Creates a hidden empty file in the nearest directory that exists. New directories are made only at the commit,
     * since a failed run could not safely remove them: another run may be using them.
     */
    private static Path createHidden(Path target) throws IOException {
        Path directory = Objects.requireNonNull(FileNames.resolved(target).getParent());
        while (!Files.exists(directory)) {
            directory = Objects.requireNonNull(directory.getParent());
        }
        return Files.createFile(directory.resolve(
                ".moraine-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp"));
    }

    /** A new empty file on the target's file system, which is removed at the end. */
    public synchronized Path scratch(Path target) throws IOException {
        requireOpen();
        Path temporary = createHidden(target);
        temporaries.add(temporary);
        return temporary;
    }

    /** A new empty file that the commit will rename to the target. A link to the target stays a link. */
    public synchronized Path temporary(Path file) throws IOException {
        Path target = FileNames.resolved(file);
        Path temporary = scratch(target);
        renames.put(temporary, target);
        if (Files.exists(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
        return temporary;
    }

    /** Has the commit run a transaction on a database. */
    public synchronized void change(Path database, Transaction transaction) throws IOException {
        transactions.put(FileNames.resolved(database), transaction);
    }

    /** Makes the commit delete a file that would be stale beside the new ones, such as a shapefile's index. */
    public synchronized void remove(Path file) {
        stale.add(file);
    }

    /**
     * Publishes all outputs, after doing everything that can fail. It is synchronized so that Ctrl-C waits for the last
     * rename.
     */
    public synchronized void commit() throws IOException {
        requireOpen();
        try {
            for (Transaction transaction : transactions.values()) {
                transaction.prepare(() -> closed);
            }
            requireOpen();
            for (Path target : renames.values()) {
                if (guarded.containsKey(target)
                        && Files.exists(target)
                        && !Files.getLastModifiedTime(target).equals(guarded.get(target))) {
                    throw editedMeanwhile(target.toString());
                }
            }
            // Another run may have created a target since it was reserved.
            renames.values().stream().filter(Files::exists).forEach(target -> requireReplace(target.toString()));
            for (Path target : Stream.concat(renames.values().stream(), transactions.keySet().stream())
                    .toList()) {
                Files.createDirectories(Objects.requireNonNull(target.getParent()));
            }
            for (Transaction transaction : transactions.values()) {
                transaction.commit();
            }
        } finally {
            IOUtils.close(transactions.values().toArray(Closeable[]::new));
        }
        for (Path file : stale) {
            Files.deleteIfExists(file);
        }
        for (Map.Entry<Path, Path> rename : renames.entrySet()) {
            Files.move(rename.getKey(), rename.getValue(), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new CancellationException("The output was abandoned.");
        }
    }

    /**
     * Discards what is not committed. Any thread may call this: a commit that is still preparing is made to give up,
     * and is waited for.
     */
    @Override
    public void close() {
        closed = true;
        synchronized (this) {
            // A file that cannot be deleted must not hide the failure that led here.
            temporaries.forEach(path -> path.toFile().delete());
        }
    }
}
