package eegedge.web;

import eegedge.web.internal.Words;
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
 * @param region the key of its words
 */
record ScalpPosition(double x, double y, String region) {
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
        return switch (name.group(1)) {
            case "A" -> column != 1 ? null : new ScalpPosition(side * EAR_X, 0, "ear");
            case "M" -> column != 1 ? null : new ScalpPosition(side * 1.25, -0.5, "behind_ear");
            case "FP" -> column > 1 ? null : onRow(4, side, "forehead");
            case "O" -> column > 1 ? null : onRow(-4, side, "low_back");
            case "I" -> column > 0 ? null : new ScalpPosition(0, -1.25, "bump");
            case "T", "FT", "TP" -> column < ROWS_TO_THE_RING ? null : inGrid(name.group(1), side * column);
            default -> inGrid(name.group(1), side * column);
        };
    }

    /** Such as "on the forehead, in the middle". */
    String place(Words words) {
        return words.say("place." + region, words.say(x < 0 ? "side.left" : x > 0 ? "side.right" : "side.middle"));
    }

    private static ScalpPosition inGrid(String letters, int column) {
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
        String region = Math.abs(column) >= ROWS_TO_THE_RING && Math.abs(row) <= 2
                ? row > 0 ? "temple" : row < 0 ? "above_behind_ear" : "above_ear"
                : row > 1 ? "front" : row < -1 ? "back" : "top";
        return onRow(row, (double) column / ROWS_TO_THE_RING, region);
    }

    /** A row runs from the midline, at 0, to the ring, at -1 and 1, and from there straight outward. */
    private static ScalpPosition onRow(int row, double along, String region) {
        double midlineY = (double) row / ROWS_TO_THE_RING;
        double ringY = Math.sin(row * RADIANS_PER_ROW);
        double y = Math.abs(along) > 1 ? Math.abs(along) * ringY : midlineY + along * along * (ringY - midlineY);
        return new ScalpPosition(along * Math.cos(row * RADIANS_PER_ROW), y, region);
    }
}
