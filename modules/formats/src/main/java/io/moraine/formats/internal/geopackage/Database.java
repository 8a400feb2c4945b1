package io.moraine.formats.internal.geopackage;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.formats.support.FileNames;
import io.moraine.support.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqlite.BusyHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/**
 * An SQLite file within one transaction, with values always bound and names always quoted. Closing it without a commit
 * undoes every change.
 *
 * <p>No other code in this process may open the file meanwhile: on POSIX systems, closing any descriptor of a file
 * drops all the locks that the process holds on it.
 */
final class Database implements AutoCloseable {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);
    private static final Duration PAUSE = Duration.ofMillis(25);
    private static final Duration SILENT_WAIT = Duration.ofSeconds(3);

    final Connection connection;

    private Database(Connection connection) {
        this.connection = connection;
    }

    /**
     * Opens a consistent snapshot of a file. The file is opened for writing where that is allowed, because only then
     * can SQLite recover from another program's crash, and remove its log afterwards.
     */
    static Database forReading(Path file, Progress progress) throws SQLException {
        SQLiteConfig config = config();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        try {
            return open(file, "", config, progress);
        } catch (SQLException e) {
            // A file in WAL mode needs a log beside it, which cannot be created in a read-only directory. If there is
            // no log, no program has the file open, and the file itself holds all the data.
            if (!(is(e, SQLiteErrorCode.SQLITE_CANTOPEN) || is(e, SQLiteErrorCode.SQLITE_READONLY)) || hasLog(file)) {
                throw e;
            }
            config.setReadOnly(true);
            return open(file, "?immutable=1", config, progress);
        }
    }

    /**
     * Opens a file that other programs may be using, and waits for its exclusive lock, so that the commit need not
     * wait.
     */
    static Database forWriting(Path file, Progress progress) throws SQLException {
        SQLiteConfig config = config();
        config.setTransactionMode(SQLiteConfig.TransactionMode.EXCLUSIVE);
        return open(file, "", config, progress);
    }

    /** Opens a new temporary file. It is deleted on failure, and so needs no journal. */
    static Database scratch(Path file) throws SQLException {
        SQLiteConfig config = config();
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
        // Larger pages take fewer writes.
        config.setPageSize(16_384);
        return open(file, "", config, Progress.NONE);
    }

    private static SQLiteConfig config() {
        var config = new SQLiteConfig();
        config.setGetGeneratedKeys(false);
        // The JDBC driver already synchronises, so SQLite's own mutex would only slow every cell.
        config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        return config;
    }

    private static Database open(Path file, String parameters, SQLiteConfig config, Progress progress)
            throws SQLException {
        var database = new Database(
                config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri() + parameters));
        try {
            BusyHandler.setHandler(database.connection, new LockWaiter(file, progress));
            database.connection.setAutoCommit(false);
            // A read transaction takes its lock only at its first statement, so run one now.
            database.isEmpty();
            return database;
        } catch (SQLException e) {
            database.close();
            new Workers(1, progress).checkCancelled();
            if (is(e, SQLiteErrorCode.SQLITE_BUSY)) {
                throw new InputException(
                        file + " is locked by another program. Save or discard the edits there, and try again.", e);
            }
            throw e;
        }
    }

    /** Tells SQLite whether to keep waiting for a lock that another program holds. */
    private static final class LockWaiter extends BusyHandler {
        private final Path file;
        private final Progress progress;

        LockWaiter(Path file, Progress progress) {
            this.file = file;
            this.progress = progress;
        }

        @Override
        protected int callback(int attempts) {
            if (attempts == SILENT_WAIT.dividedBy(PAUSE)) {
                progress.notice("Waiting for " + file + ", which another program has locked.");
            }
            LockSupport.parkNanos(PAUSE.toNanos());
            boolean cancelled = progress.isCancelled() || Thread.currentThread().isInterrupted();
            return cancelled || attempts >= LONGEST_WAIT.dividedBy(PAUSE) ? 0 : 1;
        }
    }

    /** Whether a failure has this primary result code of SQLite. */
    static boolean is(SQLException failure, SQLiteErrorCode code) {
        return (failure.getErrorCode() & 0xFF) == code.code;
    }

    /** Whether a journal or write-ahead log lies beside the file, or beside its target if it is a link. */
    static boolean hasLog(Path file) {
        try {
            Path real = FileNames.resolved(file);
            return Stream.of("-wal", "-journal")
                    .anyMatch(suffix -> Files.exists(real.resolveSibling(real.getFileName() + suffix)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends the transaction. JDBC's own commit would begin the next, and so take the lock again. */
    void commit() throws SQLException {
        connection.setAutoCommit(true);
    }

    boolean isEmpty() throws SQLException {
        return run("SELECT 1 FROM sqlite_master LIMIT 1").isEmpty();
    }

    static String quote(String name) {
        return "\"" + name.replace("\"", "\"\"") + "\"";
    }

    /** Runs a statement, and returns its rows if it has any. */
    List<@Nullable Object[]> run(String sql, @Nullable Object... parameters) throws SQLException {
        List<@Nullable Object[]> rows = new ArrayList<>();
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int p = 0; p < parameters.length; p++) {
                statement.setObject(p + 1, parameters[p]);
            }
            if (statement.execute()) {
                try (ResultSet result = statement.getResultSet()) {
                    int width = result.getMetaData().getColumnCount();
                    while (result.next()) {
                        @Nullable Object[] row = new Object[width];
                        for (int c = 0; c < width; c++) {
                            row[c] = result.getObject(c + 1);
                        }
                        rows.add(row);
                    }
                }
            }
        }
        return rows;
    }

    boolean hasTable(String name) throws SQLException {
        return !run("SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE", name)
                .isEmpty();
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
