package eegedge.stage.internal;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where an electrode's 10-20 or 10-10 name puts it, as far as the eyes are concerned. */
public enum Site {
    FOREHEAD("(fp|af)(z|\\d\\d?)"),
    CENTRAL("(c|cp)(z|[1-6])"),
    BACK("(p|po|o)(z|\\d\\d?)|t[56]"),
    /** Any other place, or none that the name tells. */
    UNKNOWN("(?!)");

    @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
    private final Pattern label;

    Site(String names) {
        label = Pattern.compile("(?i)(EEG[ _-]*)?(" + names + ")([ .:_-].*)?");
    }

    /** Also reads labels such as "EEG C3-A2". */
    public static Site of(String name) {
        return Stream.of(values())
                .filter(site -> site.label.matcher(name).matches())
                .findFirst()
                .orElse(UNKNOWN);
    }

    public boolean isFarFromTheEyes() {
        return this == CENTRAL || this == BACK;
    }
}
