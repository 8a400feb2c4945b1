package io.moraine.formats.support;

import io.moraine.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns failures of the file system into messages for the user. */
public final class FileFailures {
    /** Reads something from a file. */
    @FunctionalInterface
    public interface Reading<T> {
        T read() throws IOException;
    }

    private FileFailures() {}

    /** Runs a reader, and turns its failure into an {@code InputException} that names the file. */
    public static <T> T guarded(Path file, Reading<T> reading) {
        if (!Files.isRegularFile(file)) {
            throw new InputException("Cannot read " + file + ": "
                    + (Files.exists(file) ? "it is not a regular file." : "no such file."));
        }
        try {
            return reading.read();
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + cause(e) + ".", e);
        } catch (UncheckedIOException e) {
            throw new InputException("Cannot read " + file + ": " + cause(e.getCause()) + ".", e);
        }
    }

    /** The reason for a failure, in words. */
    public static String cause(@Nullable Throwable failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileSystemException system) {
            return Objects.requireNonNullElse(system.getReason(), system.getFile() + " is in the way or missing");
        }
        return failure == null || failure.getMessage() == null ? "the data are damaged" : failure.getMessage();
    }
}
