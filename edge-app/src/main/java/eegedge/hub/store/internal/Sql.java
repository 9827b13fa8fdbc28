package eegedge.hub.store.internal;

import eegedge.error.InputException;
import eegedge.recording.FileErrors;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** One connection. Values reach the database only as parameters, and a failure is a {@link StoreException}. */
final class Sql implements AutoCloseable {
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Database database;
    private final Connection connection;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();

    Sql(Database database, Connection connection) {
        this.database = database;
        this.connection = connection;
    }

    <T> List<T> list(String query, RowReader<T> reader, Object... values) {
        try (ResultSet rows = bind(query, Arrays.asList(values)).executeQuery()) {
            List<T> all = new ArrayList<>();
            while (rows.next()) {
                all.add(reader.read(rows));
            }
            return all;
        } catch (SQLException e) {
            throw database.failure(e);
        }
    }

    /** The first column of the first row, unless there is no row or it holds null. */
    Optional<Long> number(String query, Object... values) {
        return list(query, row -> Optional.ofNullable(row.getObject(1)), values).stream()
                .flatMap(Optional::stream)
                .map(value -> ((Number) value).longValue())
                .findFirst();
    }

    /** Returns how many rows changed. */
    int update(String statement, Object... values) {
        try {
            return bind(statement, Arrays.asList(values)).executeUpdate();
        } catch (SQLException e) {
            throw database.failure(e);
        }
    }

    /** Runs a statement once for each list of values, and returns how many rows each run changed. */
    int[] updateEach(String statement, List<? extends List<?>> rows) {
        if (rows.isEmpty()) {
            return new int[0];
        }
        try {
            for (List<?> values : rows) {
                bind(statement, values).addBatch();
            }
            return bind(statement, List.of()).executeBatch();
        } catch (SQLException e) {
            throw database.failure(e);
        }
    }

    /**
     * The work must begin with a write, since SQLite does not wait for its lock after a read. If it refuses its input, it
     * is rolled back. After any other failure, close the connection.
     */
    <T> T inTransaction(Supplier<T> work) {
        try {
            connection.setAutoCommit(false);
            if (database.file() == null) {
                // A message is acknowledged once this returns, whatever the server's own setting. A stricter one is
                // left.
                var unused = list(
                        "SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'",
                        row -> true);
            }
            T result;
            try {
                result = work.get();
            } catch (InputException e) {
                connection.rollback();
                connection.setAutoCommit(true);
                throw e;
            }
            connection.commit();
            connection.setAutoCommit(true);
            return result;
        } catch (SQLException e) {
            throw database.failure(e);
        }
    }

    @Override
    public void close() {
        FileErrors.discard(connection);
    }

    private PreparedStatement bind(String text, List<?> values) throws SQLException {
        PreparedStatement statement = prepared.get(text);
        if (statement == null) {
            statement = connection.prepareStatement(text);
            prepared.put(text, statement);
        }
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
        return statement;
    }
}
