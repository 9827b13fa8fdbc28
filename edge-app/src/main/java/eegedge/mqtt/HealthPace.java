package eegedge.mqtt;

import eegedge.message.internal.Sending;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Thins out the health reports, which come every 10 s, to those that are due or that hold news. */
final class HealthPace {
    private static final List<String> NEWS = List.of(
            "stream", "state", "worn", "broker_connected", "spool_problem", "certificate_problem", "recording_state");

    private final long leastNanos;
    private List<String> told = List.of();
    private long sentNanos;

    HealthPace(int seconds) {
        int usualSeconds = Sending.EVERYTHING.healthSeconds();
        // Half a step early, since no report comes exactly on time.
        leastNanos = seconds == usualSeconds ? 0 : TimeUnit.SECONDS.toNanos(seconds - usualSeconds / 2);
    }

    boolean admits(Map<String, Object> report, long nowNanos) {
        List<String> news =
                NEWS.stream().map(field -> String.valueOf(report.get(field))).toList();
        if (news.equals(told) && nowNanos - sentNanos < leastNanos) {
            return false;
        }
        told = news;
        sentNanos = nowNanos;
        return true;
    }
}
