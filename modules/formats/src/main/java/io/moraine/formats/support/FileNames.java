package io.moraine.formats.support;

import io.moraine.InputException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The stem and extension of a file's name. */
public final class FileNames {
    private FileNames() {}

    /** Returns the extension in lower case, without the dot. */
    public static String extension(Path file) {
        return extension(String.valueOf(file.getFileName()));
    }

    public static String extension(String name) {
        return name.lastIndexOf('.') < 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    public static String stem(Path file) {
        return stem(String.valueOf(file.getFileName()));
    }

    public static String stem(String name) {
        return name.lastIndexOf('.') < 0 ? name : name.substring(0, name.lastIndexOf('.'));
    }

    /** Returns the canonical path of a file that may not exist yet: absolute, and with every symbolic link followed. */
    public static Path resolved(Path file) throws IOException {
        if (Files.exists(file)) {
            return file.toRealPath();
        }
        Path parent = file.toAbsolutePath().getParent();
        return parent == null
                ? file
                : resolved(parent).resolve(file.getFileName()).normalize();
    }

    /** The extension, which must be one of those given. */
    public static String require(Path file, String purpose, String... extensions) {
        if (!List.of(extensions).contains(extension(file))) {
            throw new InputException("Cannot tell the format of " + file + ". The name of " + purpose + " must end in ."
                    + String.join(", .", extensions) + ".");
        }
        return extension(file);
    }

    /** The files beside this one that have its stem, by extension, whatever their case. */
    public static Map<String, Path> siblings(Path file) throws IOException {
        Map<String, Path> siblings = new HashMap<>();
        Path directory = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (Files.isDirectory(directory)) {
            try (DirectoryStream<Path> all =
                    Files.newDirectoryStream(directory, other -> stem(other).equalsIgnoreCase(stem(file)))) {
                for (Path other : all) {
                    siblings.merge(
                            extension(other),
                            file.resolveSibling(other.getFileName()),
                            (a, b) -> stem(a).equals(stem(file)) ? a : b);
                }
            }
        }
        return siblings;
    }
}
