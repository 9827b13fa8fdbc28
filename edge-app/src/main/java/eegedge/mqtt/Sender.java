package eegedge.mqtt;

import eegedge.frontend.MonotonicClock;
import eegedge.message.Topic;
import eegedge.mqtt.client.Connection;
import eegedge.mqtt.spool.Outbox;
import eegedge.mqtt.spool.Queued;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts the outbox's messages on the link, and acts on the broker's answers. A lane whose message is refused stands
 * still, and offers that message again now and then, while the other lanes go on. It belongs to the delivery thread.
 */
final class Sender {
    private static final Logger LOG = LoggerFactory.getLogger(Sender.class);
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(2);

    private record Answer(Queued queued, String refusal, long roundTripNanos) {}

    private record Refused(String reason, long retryNanos) {}

    private final Outbox outbox;
    private final Link link;
    private final DeviceTopics topics;
    private final Receipts receipts;
    private final SizeLimit sizeLimit = new SizeLimit();
    private final Pace pace;
    private final MonotonicClock clock;
    private final Set<Queued> unanswered = new HashSet<>();
    private final Map<Topic, Refused> refused = new EnumMap<>(Topic.class);
    /** Each connection has its own, so that a late answer is not taken for the next one's. */
    private Queue<Answer> answers = new ConcurrentLinkedQueue<>();

    private boolean toldOfSize;

    Sender(Outbox outbox, Link link, DeviceTopics topics, Receipts receipts, double drainSpeed, MonotonicClock clock) {
        this.outbox = outbox;
        this.link = link;
        this.topics = topics;
        this.receipts = receipts;
        this.clock = clock;
        pace = new Pace(drainSpeed, clock.nanos());
    }

    /** All that is unacknowledged must go again. */
    void connected() {
        readAnswers();
        // Some brokers hang up after each refusal, whatever its size.
        sizeLimit.brokeOn(refused.isEmpty() ? unanswered : List.of(), link.lastLifeNanos(), clock.nanos());
        answers = new ConcurrentLinkedQueue<>();
        unanswered.clear();
        pace.restart();
    }

    /** Why the broker does not take some messages, or empty. */
    String refusal() {
        return refused.isEmpty() ? "" : refused.values().iterator().next().reason();
    }

    void readAnswers() {
        for (Answer answer = answers.poll(); answer != null; answer = answers.poll()) {
            Queued queued = answer.queued();
            unanswered.remove(queued);
            pace.answered(queued.message, answer.roundTripNanos());
            if (answer.refusal().isEmpty()) {
                queued.acknowledged = true;
                receipts.acknowledged(queued.message);
                sizeLimit.accepted(queued);
                if (refused.remove(queued.lane()) != null) {
                    LOG.info("The broker accepts {} again", topics.of(queued.message.topic()));
                }
            } else if (Connection.saysTooLarge(answer.refusal())) {
                giveUp(queued, answer.refusal());
            } else if (refused.put(queued.lane(), new Refused(answer.refusal(), clock.nanos() + RETRY_NANOS)) == null) {
                LOG.warn("Not delivering: {}. Messages are kept meanwhile", answer.refusal());
            }
        }
    }

    void send(long nowNanos) {
        for (Queued queued : outbox.window()) {
            if (!queued.acknowledged && !unanswered.contains(queued)) {
                if (!pace.hasRoom()) {
                    return;
                }
                resend(queued, nowNanos);
            }
        }
        while (pace.hasRoom()) {
            boolean backlog = outbox.hasBacklog();
            Queued next = backlog && !pace.isDue(nowNanos) ? null : outbox.take(lane -> !refused.containsKey(lane));
            if (next == null) {
                return;
            }
            if (backlog) {
                pace.drained(next.message, nowNanos);
            }
            publish(next);
        }
    }

    private void resend(Queued queued, long nowNanos) {
        Refused lane = refused.get(queued.lane());
        if (lane == null) {
            publish(queued);
        } else if (nowNanos - lane.retryNanos() >= 0
                && unanswered.stream().noneMatch(other -> other.lane() == queued.lane())) {
            publish(queued);
        }
    }

    private void giveUp(Queued queued, String reason) {
        outbox.giveUpAsTooLarge(queued);
        if (!toldOfSize) {
            toldOfSize = true;
            LOG.warn("Dropping the messages that are too large: {}", reason);
        }
    }

    private void publish(Queued queued) {
        if (!sizeLimit.allows(queued, clock.nanos())) {
            giveUp(
                    queued,
                    "the broker hangs up on those of " + queued.message.payload().length
                            + " bytes; lower mqtt.frame_ms, or raise its limit");
            return;
        }
        Queue<Answer> ofThisConnection = answers;
        long sentNanos = clock.nanos();
        unanswered.add(queued);
        pace.sent(queued.message);
        link.publish(
                topics.of(queued.message.topic()),
                queued.message.payload(),
                false,
                refusal -> ofThisConnection.add(new Answer(queued, refusal, clock.nanos() - sentNanos)));
    }
}
