package eegedge.config;

import eegedge.error.InputException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/** Reads a TOML file and KEY=VALUE assignments, checking each against the known keys. */
public final class ConfigReader {
    private final Map<String, Key<?>> keys = new LinkedHashMap<>();

    public ConfigReader(List<Key<?>> knownKeys) {
        for (Key<?> key : knownKeys) {
            if (keys.put(key.name(), key) != null) {
                throw new IllegalArgumentException("two keys are named " + key.name());
            }
        }
    }

    public Config read(Path file) {
        return read(ConfigText.read(file), file.toString());
    }

    /** The text of a file, which errors call by the given name. */
    public Config read(String text, String file) {
        TomlParseResult toml = org.tomlj.Toml.parse(text);
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw new InputException(file + " line " + error.position().line() + ": " + error.getMessage()
                    + ". Write key = value, with text in straight quotes and decimals with a point");
        }
        Config config = Config.DEFAULTS;
        for (List<String> path : toml.keyPathSet()) {
            TomlPosition position = toml.inputPositionOf(path);
            String place = file + (position == null ? "" : " line " + position.line()) + ": ";
            Key<?> key = key(String.join(".", path), place);
            if (config.isSet(key)) {
                throw new InputException(place + key.name() + " is set twice; remove one");
            }
            config = config.with(key, plain(Objects.requireNonNull(toml.get(path))), place);
        }
        return config;
    }

    /** Applies one KEY=VALUE. The value is plain text, or TOML if it starts with a bracket or a quote. */
    public Config assign(Config config, String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 0) {
            throw new InputException("--set " + assignment + " has no value; write --set KEY=VALUE");
        }
        Key<?> key = key(assignment.substring(0, equals).strip(), "--set: ");
        String text = assignment.substring(equals + 1);
        Object value = text;
        if (text.startsWith("[") || text.startsWith("\"")) {
            TomlParseResult toml = org.tomlj.Toml.parse("value = " + text);
            if (toml.hasErrors()) {
                throw new InputException(
                        "--set: " + key.name() + " is " + text + ", which is not valid TOML; write a list as a,b,c");
            }
            value = plain(Objects.requireNonNull(toml.get("value")));
        }
        return config.with(key, value, "--set: ");
    }

    private Key<?> key(String name, String place) {
        Key<?> key = keys.get(name.toLowerCase(Locale.ROOT));
        if (key == null) {
            throw new InputException(
                    place + "unknown key " + name + "; did you mean " + Spelling.nearest(name, keys.keySet()) + "?");
        }
        return key;
    }

    private static Object plain(Object value) {
        return value instanceof TomlArray array ? array.toList() : value;
    }
}
