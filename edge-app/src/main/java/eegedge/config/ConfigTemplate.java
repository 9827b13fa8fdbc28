package eegedge.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the commented config file, so that it cannot drift from the keys. */
public final class ConfigTemplate {
    private static final int WIDTH = 100;

    private ConfigTemplate() {}

    /** Every key with its help. A key that is not set is commented out at its default. */
    public static String write(List<Key<?>> keys, Config config) {
        Map<String, List<Key<?>>> sections = new LinkedHashMap<>();
        sections.put("", new ArrayList<>());
        for (Key<?> key : keys) {
            String section = key.name().substring(0, Math.max(0, key.name().lastIndexOf('.')));
            sections.computeIfAbsent(section, unused -> new ArrayList<>()).add(key);
        }
        StringBuilder text = new StringBuilder("""
                # The settings of eeg-edge. Those behind a # are at their defaults; to change one, remove the #.
                # On the command line, the key broker under [mqtt] is --set mqtt.broker=VALUE.
                """);
        sections.forEach((section, members) -> {
            text.append(section.isEmpty() ? "" : "\n[" + section + "]\n");
            for (Key<?> key : members) {
                text.append('\n')
                        .append(comment(key.help()))
                        .append(config.isSet(key) ? "" : "#")
                        .append(key.name().substring(key.name().lastIndexOf('.') + 1))
                        .append(" = ")
                        .append(Toml.value(config.get(key)))
                        .append('\n');
            }
        });
        return text.toString();
    }

    private static String comment(String help) {
        StringBuilder lines = new StringBuilder("#");
        int lineStart = 0;
        for (String word : help.strip().split("\\s+", -1)) {
            if (lines.length() - lineStart + 1 + word.length() > WIDTH) {
                lineStart = lines.append('\n').length();
                lines.append('#');
            }
            lines.append(' ').append(word);
        }
        return lines.append('\n').toString();
    }
}
