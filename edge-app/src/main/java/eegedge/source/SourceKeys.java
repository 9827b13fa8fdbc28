package eegedge.source;

import eegedge.config.Key;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The settings of the sources. */
public final class SourceKeys {
    private static final int LONGEST_NAME = 16;

    public static final Key<List<String>> CHANNEL_NAMES = Key.list(
                    "channel_names",
                    List.of(),
                    "Where each channel's electrode is, in order, such as [\"Fp1\", \"Fp2\", \"O1\", \"O2\"]. Asymmetry"
                            + " needs them. Empty means ch1, ch2 and so on for a board, and a file's own names.")
            .checked(SourceKeys::checkNames);

    public static final List<Key<?>> KEYS = Stream.of(List.<Key<?>>of(CHANNEL_NAMES), Ads1299Keys.KEYS, SimKeys.KEYS)
            .flatMap(List::stream)
            .toList();

    private SourceKeys() {}

    private static List<String> checkNames(List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (name.isEmpty()
                    || name.length() > LONGEST_NAME
                    || name.chars().anyMatch(Character::isISOControl)
                    || !seen.add(name.toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException("names that all differ, each of 1 to 16 printable characters");
            }
        }
        return names;
    }
}
