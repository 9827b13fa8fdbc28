package eegedge.hub;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.hub.people.internal.Change;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rates of the notices, on generated histories of two channels with 1.5 dB between days. */
class ChangeTest {
    private static final double SCATTER_DB = 1.5;
    private static final LocalDate FIRST_DAY = LocalDate.of(2026, 1, 1);
    private static final int KNOWN_DAYS = 63;
    /** Three figures, of wears and of rests. */
    private static final int SERIES_OF_A_PERSON = 6;

    /** How a person's days scatter. One day in seven is missed, and a channel often has no figure. */
    private static List<Change.Reading> history(Random random, String kind, int days, int stepDay, double stepDb) {
        List<Change.Reading> readings = new ArrayList<>();
        double carried = kind.equals("lingering") ? 0.3 : 0;
        double level = 0;
        for (int day = 0; day < days; day++) {
            double fresh = random.nextGaussian() * (!kind.equals("outliers") ? 1 : random.nextInt(20) == 0 ? 3 : 0.76);
            level = carried * level + Math.sqrt(1 - carried * carried) * SCATTER_DB * fresh;
            boolean missed = random.nextInt(7) == 0;
            for (int channel = 0; channel < 2; channel++) {
                double db = 10 * channel + level + (day >= stepDay ? stepDb : 0);
                if (!missed) {
                    readings.add(new Change.Reading(
                            FIRST_DAY.plusDays(day),
                            "ch" + channel,
                            random.nextInt(6) == 0 ? Double.NaN : Math.pow(10, db / 10)));
                }
            }
        }
        return readings;
    }

    private static boolean notices(List<Change.Reading> history, int day) {
        LocalDate today = FIRST_DAY.plusDays(day);
        List<Change.Reading> known = history.stream()
                .filter(one -> !one.date().isAfter(today) && one.date().isAfter(today.minusDays(91)))
                .toList();
        return Change.of(Change.Figure.ALPHA_UV2, known, today)
                .filter(Change.Finding::changed)
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "outliers", "lingering"})
    void falseNoticesAreRareAndALastingStepIsNoticedWithinAWeek(String kind) {
        Random random = new Random(kind.hashCode());
        int people = Integer.getInteger("changePeople", 8);
        int falseNotices = 0;
        for (int series = 0; series < people * SERIES_OF_A_PERSON; series++) {
            List<Change.Reading> history = history(random, kind, 365, 0, 0);
            boolean before = false;
            for (int day = 0; day < 365; day++) {
                boolean now = notices(history, day);
                falseNotices += now && !before ? 1 : 0;
                before = now;
            }
        }
        int steps = 40 * people;
        long noticed = IntStream.range(0, steps)
                .mapToObj(i -> history(random, kind, KNOWN_DAYS + 7, KNOWN_DAYS, i % 2 == 0 ? 5 : -5))
                .filter(history -> IntStream.range(KNOWN_DAYS, KNOWN_DAYS + 7).anyMatch(day -> notices(history, day)))
                .count();

        System.out.printf(
                "%s: %.2f false notices a year, %.1f%% noticed%n",
                kind, (double) falseNotices / people, 100.0 * noticed / steps);
        assertThat(falseNotices).isLessThan(people);
        assertThat(noticed).isGreaterThanOrEqualTo(steps * 9L / 10);
    }

    @Test
    void oneOddDayIsNoChangeAndTooFewDaysAreNotJudged() {
        List<Change.Reading> steady = IntStream.range(0, 30)
                .mapToObj(day -> new Change.Reading(FIRST_DAY.plusDays(day), "O1", day == 28 ? 1e6 : 50 + day % 3))
                .toList();

        assertThat(Change.of(Change.Figure.ALPHA_UV2, steady, FIRST_DAY.plusDays(29))
                        .orElseThrow()
                        .changed())
                .isFalse();
        assertThat(Change.of(Change.Figure.ALPHA_UV2, steady, FIRST_DAY.plusDays(12)))
                .isEmpty();
        assertThat(Change.of(Change.Figure.ALPHA_UV2, steady, FIRST_DAY.plusDays(40)))
                .isEmpty();
    }
}
