package eegedge.hub;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.hub.store.internal.HubKeys;
import eegedge.testing.Await;
import eegedge.testing.EegEdge;
import eegedge.testing.PgBouncer;
import eegedge.testing.Postgres;
import java.sql.Connection;
import java.sql.Statement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PostgresHubTest extends StoreContract {
    private static Postgres server;

    @BeforeAll
    static void startServer() throws Exception {
        server = new Postgres();
    }

    @AfterAll
    static void endServer() throws Exception {
        if (server != null) {
            server.close();
        }
    }

    @Override
    String newStore() throws Exception {
        return server.newDatabase();
    }

    @Test
    void whileTheDatabaseIsAwayItSaysSoAndLaterLosesNothing() throws Exception {
        rig.start();
        rig.publishWindows(bed, 0, 10);
        rig.awaitHeld("bed", "features", 10);
        server.stop();
        try {
            rig.publishWindows(bed, 10, 50);
            Await.until(
                    "it has given the messages back",
                    () -> rig.get("healthz").body().contains("\"broker_connected\":false"));
            assertThat(rig.get("healthz").body()).contains("cannot be used").doesNotContain(Postgres.PASSWORD);
            assertThat(HubRig.metric(rig.hub, "storing")).isZero();
            rig.stop();
            rig.hub = new Hub(rig.config);
            Await.until("a new one waits too", () -> rig.hub.problem().contains("cannot be used"));
        } finally {
            server.start();
        }
        rig.awaitHeld("bed", "features", 50);
        Await.until("it is well", () -> rig.get("healthz").statusCode() == 200);
    }

    @Test
    void aWrongPasswordEndsIt() {
        EegEdge.Result result = EegEdge.run(
                "hub", "--broker", rig.broker.url(), "--store", rig.store + "-wrong", "--set", "web.port=0");

        assertThat(result.exitCode()).isOne();
        assertThat(result.err()).contains("password authentication failed").doesNotContain(Postgres.PASSWORD);
    }

    @Test
    void twoHubsShareTheMessagesAndKnowWhatIsMissing() throws Exception {
        rig.config = rig.config.with(HubKeys.SHARE, "care");
        rig.start();
        try (Hub second = rig.another()) {
            int[] sent = {0};
            Await.until("the guard has stood down, so that no message is stored twice", () -> {
                double before = handled(rig.hub) + handled(second);
                rig.publishWindows(bed, sent[0], sent[0] += 20);
                rig.awaitHeld("bed", "features", sent[0]);
                return handled(rig.hub) + handled(second) - before == 20;
            });
            double ofFirst = handled(rig.hub);
            double ofSecond = handled(second);
            rig.publishWindows(bed, sent[0] + 7, sent[0] + 207);
            rig.awaitHeld("bed", "features", sent[0] + 200);

            assertThat(handled(rig.hub) - ofFirst).isBetween(50.0, 150.0);
            assertThat(handled(second) - ofSecond).isBetween(50.0, 150.0);
            assertThat(HubRig.fetch(second.url() + "api/devices/bed").body()).contains("\"missing\":7}");
        }
    }

    @Test
    void whatABrokerTakesBeforeTheGroupIsBackFromItsRestartIsNotLost() throws Exception {
        rig.config = rig.config.with(HubKeys.SHARE, "care");
        rig.start();
        rig.stop();
        rig.broker.stop();
        rig.broker.start();
        rig.publishWindows(bed, 0, 300);

        rig.start();

        rig.awaitHeld("bed", "features", 300);
    }

    @Test
    void aPoolThatSharesSessionsIsRefusedAndOneThatKeepsThemIsNot() throws Exception {
        try (PgBouncer pool = new PgBouncer(server, rig.store, "transaction")) {
            EegEdge.Result result =
                    EegEdge.run("hub", "--broker", rig.broker.url(), "--store", pool.url, "--set", "web.port=0");
            assertThat(result.exitCode()).isOne();
            assertThat(result.err()).contains("pool_mode = session").doesNotContain(Postgres.PASSWORD);
        }
        try (PgBouncer pool = new PgBouncer(server, rig.store, "session")) {
            rig.config = rig.config.with(HubKeys.STORE, pool.url);
            rig.start();
            rig.publishWindows(bed, 0, 3);
            rig.awaitHeld("bed", "features", 3);
            rig.stop();
        }
    }

    @Test
    void aCommitIsSynchronousWhateverTheServerPrefers() throws Exception {
        rig.load(bed.window(0));
        try (Connection connection = rig.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("ALTER DATABASE " + connection.getCatalog() + " SET synchronous_commit = off");
            statement.execute(
                    "ALTER TABLE feature ADD COLUMN commit_was TEXT DEFAULT current_setting('synchronous_commit')");
        }

        rig.load(bed.window(1));

        assertThat(rig.rows("feature WHERE seq = 1 AND commit_was = 'on'")).isOne();
    }

    private static double handled(Hub hub) throws Exception {
        return HubRig.metric(hub, "messages_stored_total") + HubRig.metric(hub, "duplicates_total");
    }
}
