package eegedge.web;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a 10-20 or 10-10 name lies, seen from above. The ring through Fpz, T8 and Oz has radius 1.
 *
 * @param x toward the wearer's right
 * @param y toward the nose
 * @param place such as "on the forehead, in the middle"
 */
record ScalpPosition(double x, double y, String place) {
    private static final Pattern NAME = Pattern.compile("(FP|AF|F|FC|FT|C|T|CP|TP|P|PO|O|I|A|M)(Z|10|[1-9])");
    private static final Map<String, String> OLD_NAMES = Map.of("T3", "T7", "T4", "T8", "T5", "P7", "T6", "P8");
    private static final int ROWS_TO_THE_RING = 4;
    private static final double RADIANS_PER_ROW = Math.toRadians(18);
    private static final double EAR_X = 1.38;

    static @Nullable ScalpPosition of(String channel) {
        String upper = channel.strip().toUpperCase(Locale.ROOT);
        Matcher name = NAME.matcher(OLD_NAMES.getOrDefault(upper, upper));
        if (!name.matches()) {
            return null;
        }
        int number = name.group(2).equals("Z") ? 0 : Integer.parseInt(name.group(2));
        int side = number == 0 ? 0 : number % 2 == 1 ? -1 : 1;
        int column = (number + 1) / 2;
        String hand = side < 0 ? "wearer's left" : side > 0 ? "wearer's right" : "middle";
        return switch (name.group(1)) {
            case "A" -> column != 1 ? null : new ScalpPosition(side * EAR_X, 0, "on the " + hand + " ear");
            case "M" -> column != 1 ? null : new ScalpPosition(side * 1.25, -0.5, "behind the " + hand + " ear");
            case "FP" -> column > 1 ? null : onRow(4, side, "on the forehead, " + toThe(hand));
            case "O" -> column > 1 ? null : onRow(-4, side, "low at the back of the head, " + toThe(hand));
            case "I" -> column > 0 ? null : new ScalpPosition(0, -1.25, "on the bump at the back of the head");
            case "T", "FT", "TP" -> column < ROWS_TO_THE_RING ? null : inGrid(name.group(1), side * column, hand);
            default -> inGrid(name.group(1), side * column, hand);
        };
    }

    private static ScalpPosition inGrid(String letters, int column, String hand) {
        int row =
                switch (letters) {
                    case "AF" -> 3;
                    case "F" -> 2;
                    case "FC", "FT" -> 1;
                    case "CP", "TP" -> -1;
                    case "P" -> -2;
                    case "PO" -> -3;
                    default -> 0;
                };
        String place;
        if (Math.abs(column) >= ROWS_TO_THE_RING && Math.abs(row) <= 2) {
            place = row > 0
                    ? "at the " + hand + " temple"
                    : (row < 0 ? "above and behind the " : "above the ") + hand + " ear";
        } else {
            place = (row > 1 ? "toward the front" : row < -1 ? "toward the back" : "on top") + " of the head, "
                    + toThe(hand);
        }
        return onRow(row, (double) column / ROWS_TO_THE_RING, place);
    }

    private static String toThe(String hand) {
        return (hand.equals("middle") ? "in the " : "on the ") + hand;
    }

    /** A row runs from the midline, at 0, to the ring, at -1 and 1, and from there straight outward. */
    private static ScalpPosition onRow(int row, double along, String place) {
        double midlineY = (double) row / ROWS_TO_THE_RING;
        double ringY = Math.sin(row * RADIANS_PER_ROW);
        double y = Math.abs(along) > 1 ? Math.abs(along) * ringY : midlineY + along * along * (ringY - midlineY);
        return new ScalpPosition(along * Math.cos(row * RADIANS_PER_ROW), y, place);
    }
}
