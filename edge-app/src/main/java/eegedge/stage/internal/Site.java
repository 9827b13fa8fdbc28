package eegedge.stage.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where an electrode's 10-20 or 10-10 name puts it, as far as the eyes are concerned. */
public enum Site {
    FOREHEAD("(fp|af)(z|\\d\\d?)"),
    CENTRAL("(c|cp)(z|[1-6])"),
    TEMPORAL("t[3478]"),
    BACK("(p|po|o)(z|\\d\\d?)|t[56]"),
    /** Any other place, or none that the name tells. */
    UNKNOWN("(?!)");

    private static final Pattern SIDED =
            Pattern.compile("(?i)(?:EEG[ _-]*)?(fp|af|f|fc|ft|c|cp|t|tp|p|po|o)(\\d\\d?)(?:[ .:_-].*)?");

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

    /** The positions of a left electrode on the forehead and of its twin, or none. */
    public static int[] mirroredOnTheForehead(List<String> names) {
        return firstTwins(names, Stream.of("fp 1", "af 7", "af 3"));
    }

    /** The same for the whole front of the head, with the pairs that studies of asymmetry use first. */
    public static int[] frontalTwins(List<String> names) {
        Stream<String> any = places(names).stream().filter(place -> place.matches("(fp|af|f) \\d?[13579]"));
        return firstTwins(names, Stream.concat(Stream.of("f 3", "fp 1", "af 3", "af 7", "f 7"), any));
    }

    /** For each name, the position of the electrode at the same place on the other side of the head, or -1. */
    public static int[] twins(List<String> names) {
        List<String> places = places(names);
        return places.stream()
                .mapToInt(place -> place.isEmpty() ? -1 : places.indexOf(mirrored(place)))
                .toArray();
    }

    private static int[] firstTwins(List<String> names, Stream<String> leftPlaces) {
        List<String> places = places(names);
        return leftPlaces
                .map(left -> new int[] {places.indexOf(left), places.indexOf(mirrored(left))})
                .filter(rows -> rows[0] >= 0 && rows[1] >= 0)
                .findFirst()
                .orElse(new int[0]);
    }

    /** Like "fp 1", or empty for a name that has no side. */
    private static List<String> places(List<String> names) {
        return names.stream()
                .map(SIDED::matcher)
                .map(name -> name.matches() ? (name.group(1) + " " + name.group(2)).toLowerCase(Locale.ROOT) : "")
                .toList();
    }

    /** Odd numbers lie on the left. */
    private static String mirrored(String place) {
        String[] parts = place.split(" ", -1);
        int number = Integer.parseInt(parts[1]);
        return parts[0] + " " + (number % 2 == 1 ? number + 1 : number - 1);
    }

    public boolean isFarFromTheEyes() {
        return this == CENTRAL || this == TEMPORAL || this == BACK;
    }
}
