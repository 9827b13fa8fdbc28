package eegedge.recording.brainvision.internal;

import eegedge.recording.Text;
import eegedge.recording.input.Input;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A BrainVision header or marker file: lines of KEY=VALUE under [Section] titles, in any letter case. */
final class Sections {
    private static final int LARGEST_BYTES = 16 << 20;

    final String firstLine;

    private final Map<String, Map<String, String>> sections = new HashMap<>();

    Sections(Path path, Input input) throws IOException {
        if (Files.size(path) > LARGEST_BYTES) {
            throw input.refuse(
                    path + " is over the limit of " + (LARGEST_BYTES >> 20) + " MiB; export the recording as EDF");
        }
        Map<String, String> section = new HashMap<>();
        String whole = text(Files.readAllBytes(path));
        firstLine = whole.strip().lines().findFirst().orElse("");
        for (String untrimmed : whole.lines().toList()) {
            String line = untrimmed.strip();
            String[] parts = line.split("=", 2);
            if (line.equalsIgnoreCase("[Comment]")) {
                break; // Free text follows.
            } else if (line.startsWith("[")) {
                section = sections.computeIfAbsent(lower(line), title -> new LinkedHashMap<>());
            } else if (parts.length == 2 && !line.startsWith(";")) {
                if (section.put(lower(parts[0].strip()), parts[1].strip()) != null) {
                    throw input.refuse(path.getFileName() + " gives " + Text.quote(parts[0]) + " twice; correct it");
                }
            }
        }
    }

    /** An editor may have saved it with a byte-order mark, or in UTF-16. */
    static String text(byte[] bytes) {
        boolean wide = bytes.length >= 2 && (bytes[0] & 0xfe) == 0xfe && (bytes[0] ^ bytes[1]) == 1;
        return (wide ? new String(bytes, StandardCharsets.UTF_16) : Text.decode(bytes, 0, bytes.length))
                .replace("\ufeff", "");
    }

    /** Empty if it is absent. */
    String get(String section, String key) {
        return all(section).getOrDefault(lower(key), "");
    }

    boolean has(String section) {
        return sections.containsKey("[" + lower(section) + "]");
    }

    Map<String, String> all(String section) {
        return sections.getOrDefault("[" + lower(section) + "]", Map.of());
    }

    /** An entry's fields, of which the last may be left out. */
    static List<String> fields(String entry, int least) {
        return Stream.concat(Arrays.stream(entry.split(",", -1)), Collections.nCopies(least, "").stream())
                .map(field -> field.replace("\\1", ",").strip())
                .toList();
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
