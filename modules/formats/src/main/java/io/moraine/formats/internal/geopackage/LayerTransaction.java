package io.moraine.formats.internal.geopackage;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.formats.support.Staging;
import io.moraine.layer.support.Layer;
import io.moraine.support.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/**
 * Puts a layer into a GeoPackage. An existing file is changed under SQLite's own transaction and locks. A new one is
 * built under a hidden name, which is faster, and is hard-linked into place unless another run has created the file
 * meanwhile.
 */
final class LayerTransaction implements Staging.Transaction {
    private final Path file;
    private final GeoPackageWriter writer;
    private final Staging staging;
    private final Workers workers;
    private @Nullable Path built;
    private @Nullable Database database;
    private BooleanSupplier abandoned = () -> false;

    LayerTransaction(Path file, GeoPackageWriter writer, Staging staging, Workers workers) {
        this.file = file;
        this.writer = writer;
        this.staging = staging;
        this.workers = workers;
    }

    /** Refuses a layer that cannot be put into the file as it is now. */
    static void reserve(Path file, String table, Staging staging) {
        if (table.toLowerCase(Locale.ROOT).matches("(gpkg|sqlite_|rtree_).*|")) {
            throw new InputException(
                    "A GeoPackage layer cannot be named '" + table + "'. Give another with {--output-layer}.");
        }
        staging.reserveDatabase(file);
        if (Files.exists(file)) {
            try (var existing = Database.forReading(file, staging.progress())) {
                requireRoom(existing, file, table, staging);
            } catch (SQLException e) {
                throw Database.is(e, SQLiteErrorCode.SQLITE_NOTADB)
                        ? foreign(file)
                        : GeoPackageReader.unreadable(file, e);
            }
        }
    }

    private static InputException foreign(Path file) {
        return new InputException(file + " exists and is not a GeoPackage. Choose another name.");
    }

    private static void requireRoom(Database database, Path file, String table, Staging staging) throws SQLException {
        if (!database.isEmpty() && !database.hasTable("gpkg_contents")) {
            throw foreign(file);
        }
        if (!database.hasTable(table)) {
            return;
        }
        if (database.run(
                        "SELECT 1 FROM gpkg_contents JOIN sqlite_master ON table_name = name COLLATE NOCASE WHERE name = ? COLLATE NOCASE AND type = 'table' AND data_type IN ('features', 'attributes')",
                        table)
                .isEmpty()) {
            throw new InputException(file + " has tiles, a view or another program's table named " + table
                    + ", which a layer cannot replace. Give another name with {--output-layer}.");
        }
        staging.requireReplace("The layer " + table + " of " + file);
    }

    @Override
    public void prepare(BooleanSupplier isAbandoned) throws IOException {
        abandoned = isAbandoned;
        try {
            if (Files.exists(file)) {
                changeInPlace();
                return;
            }
            built = staging.scratch(file);
            try (var scratch = Database.scratch(built)) {
                writer.write(scratch, cancellableWorkers());
                scratch.commit();
            }
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void changeInPlace() throws SQLException {
        database = Database.forWriting(file, cancellableWorkers().progress());
        requireRoom(database, file, writer.table(), staging);
        Layer original = writer.original();
        if (original != null && staging.guardsInputs() && !GeoPackageReader.isUnchanged(file, database, original)) {
            throw Staging.editedMeanwhile("The layer " + writer.table() + " of " + file);
        }
        writer.write(database, cancellableWorkers());
    }

    /** Returns the workers, changed so that they also cancel when the output is abandoned. */
    private Workers cancellableWorkers() {
        Progress progress = workers.progress();
        return workers.withProgress(new Progress() {
            @Override
            public void update(String phase, double fraction) {
                progress.update(phase, fraction);
            }

            @Override
            public void notice(String text) {
                progress.notice(text);
            }

            @Override
            public boolean isCancelled() {
                return abandoned.getAsBoolean() || progress.isCancelled();
            }
        });
    }

    @Override
    public void commit() throws IOException {
        try {
            if (built != null && !link(built)) {
                changeInPlace();
            }
            if (database != null) {
                database.commit();
            }
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /**
     * Hard-links the new file into place, and returns whether that worked. Unlike a rename, a link fails if the name is
     * taken. It also fails on file systems without links. SQLite then creates the file itself, as it must in order to
     * discard the log of a deleted file of that name.
     */
    private boolean link(Path source) {
        if (Database.hasLog(file)) {
            return false;
        }
        try {
            Files.createLink(file, source);
        } catch (IOException | UnsupportedOperationException takenOrUnsupported) {
            return false;
        }
        source.toFile().delete();
        return true;
    }

    @Override
    public void close() throws IOException {
        try {
            if (database != null) {
                database.close();
            }
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
