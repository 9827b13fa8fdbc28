package eegedge.recording.table;

import java.util.List;
import java.util.regex.Pattern;

/** A line near the top of a table, kept for working out its layout. */
record Row(long line, String text, List<String> cells) {
    /** Not #N/A, #VALUE! or ####, which are a spreadsheet's cells. */
    private static final Pattern COMMENT = Pattern.compile("\\s*\"?(%|#(?![A-Z]{3}|N/A|#))");

    static boolean isComment(String text) {
        return COMMENT.matcher(text).lookingAt();
    }

    boolean isComment() {
        return isComment(text);
    }

    /** Empty beyond the last cell. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells, leaving out empty ones at the end. */
    int usedWidth() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }
}
