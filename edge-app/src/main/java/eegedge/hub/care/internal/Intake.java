package eegedge.hub.care.internal;

import eegedge.config.Config;
import eegedge.hub.messages.internal.Filters;
import eegedge.hub.messages.internal.Incoming;
import eegedge.hub.messages.internal.Printable;
import eegedge.hub.page.internal.Vitals;
import eegedge.hub.store.internal.Arrival;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.StoreException;
import eegedge.hub.store.internal.StoreWriter;
import eegedge.message.Topic;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.client.internal.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes one subscriber's messages to the store. The subscriber acknowledges them once {@link #commit} has returned. */
public final class Intake implements Store, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Intake.class);
    /** The subscriber cuts every message short at 2 MiB, which leaves a frame malformed. */
    private static final int LARGEST_OTHER_BYTES = 1 << 18;

    private static final int LONGEST_LOGGED_TOPIC = 100;

    private final Config config;
    private final StoreWriter writer;
    private final Vitals vitals;
    private final LongSupplier nowMillis;
    private final List<Arrival> batch = new ArrayList<>();

    public Intake(Config config, Database database, Vitals vitals, LongSupplier nowMillis) {
        this.nowMillis = nowMillis;
        this.config = config;
        this.vitals = vitals;
        writer = new StoreWriter(database);
    }

    @Override
    public synchronized void received(String name, byte[] payload, boolean retained) {
        String base = Filters.baseOf(name);
        Topic topic = Topic.labelled(name.substring(base.length()));
        // An empty message clears a retained one.
        if (topic == null || !Filters.follow(config, List.of(), name) || (payload.length == 0 && isRetained(topic))) {
            return;
        }
        String device = base.substring(config.get(MqttKeys.PREFIX).length() + 1, base.length() - 1);
        try {
            if (topic != Topic.FRAMES && payload.length > LARGEST_OTHER_BYTES) {
                throw new IllegalArgumentException("it is over " + LARGEST_OTHER_BYTES + " bytes long");
            }
            batch.add(new Arrival(Incoming.parse(device, topic, payload), retained, nowMillis.getAsLong()));
        } catch (RuntimeException e) {
            vitals.malformed.increment();
            LOG.warn(
                    "Skipped a message on {}, making {} in all: {}",
                    Printable.text(name, LONGEST_LOGGED_TOPIC),
                    vitals.malformed.sum(),
                    e.getMessage());
        }
    }

    @Override
    public synchronized void commit() {
        if (batch.isEmpty()) {
            return;
        }
        long start = System.nanoTime();
        try {
            int duplicates = writer.commit(batch);
            vitals.duplicates.add(duplicates);
            vitals.stored.add(batch.size() - (long) duplicates);
            vitals.commits.increment();
            vitals.commitNanos.add(System.nanoTime() - start);
            vitals.store("");
        } catch (StoreException e) {
            vitals.store(String.valueOf(e.getMessage()));
            throw e;
        } finally {
            batch.clear();
        }
    }

    @Override
    public synchronized void close() {
        writer.close();
    }

    private static boolean isRetained(Topic topic) {
        return topic == Topic.STATUS || topic == Topic.META;
    }
}
