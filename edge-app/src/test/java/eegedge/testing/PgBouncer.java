package eegedge.testing;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;

/** A real PgBouncer on a loopback port, before one database. */
public final class PgBouncer implements AutoCloseable {
    public final String url;
    private final Child pool;

    public PgBouncer(Postgres server, String databaseUrl, String mode) throws Exception {
        int port = Peers.freePort();
        int serverPort = URI.create(databaseUrl.substring("jdbc:".length())).getPort();
        Path settings = server.write("pgbouncer.ini", """
                [databases]
                * = host=127.0.0.1 port=%d user=eeg password=%s
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = any
                pool_mode = %s
                ignore_startup_parameters = extra_float_digits
                """.formatted(serverPort, Postgres.PASSWORD, port, mode));
        url = databaseUrl.replace(":" + serverPort + "/", ":" + port + "/");
        pool = server.run(Peers.program("pgbouncer").toString(), settings);
        Await.until("PgBouncer listens", () -> pool.err().contains("process up"));
    }

    @Override
    public void close() throws IOException {
        pool.close();
    }
}
