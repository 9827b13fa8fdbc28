package eegedge.hub.store.internal;

import eegedge.error.InputException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * When a person is meant to wear the headset.
 *
 * @param continuous whether the device is meant to be on all the time, and not only for the wears
 */
public record Schedule(Set<DayOfWeek> days, boolean continuous) {
    public static final Schedule DAILY = new Schedule(EnumSet.allOf(DayOfWeek.class), false);

    public static Schedule parse(String text) {
        String words = text.strip().toLowerCase(Locale.ROOT);
        if (words.equals("daily") || words.equals("continuous")) {
            return new Schedule(DAILY.days, words.equals("continuous"));
        }
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String word : words.equals("none") ? new String[0] : words.split("[, ]+", -1)) {
            days.add(Stream.of(DayOfWeek.values())
                    .filter(day -> label(day).equals(word))
                    .findFirst()
                    .orElseThrow(() ->
                            new InputException("a schedule is daily, continuous, none, or days such as mon,wed,fri")));
        }
        return new Schedule(days, false);
    }

    public boolean isDue(LocalDate date) {
        return days.contains(date.getDayOfWeek());
    }

    /** The most days in a row on which no wear is due, which is infinite if none ever is. */
    public double longestBreakDays() {
        int longest = 0;
        for (DayOfWeek day : days) {
            int free = 0;
            while (!days.contains(day.plus(free + 1L))) {
                free++;
            }
            longest = Math.max(longest, free);
        }
        return days.isEmpty() ? Double.POSITIVE_INFINITY : longest;
    }

    public String label() {
        if (days.equals(DAILY.days)) {
            return continuous ? "continuous" : "daily";
        }
        return days.isEmpty() ? "none" : days.stream().map(Schedule::label).collect(Collectors.joining(","));
    }

    private static String label(DayOfWeek day) {
        return day.name().substring(0, 3).toLowerCase(Locale.ROOT);
    }
}
