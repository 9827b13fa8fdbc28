package eegedge.config.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.error.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/**
 * All that a device needs to reach its hub, as one TOML file with a checksum.
 *
 * @param authority the PEM certificates to trust, or nothing for Java's list
 * @param profile settings as TOML, or nothing
 */
public record Enrolment(
        String device, String broker, String prefix, String password, String authority, String profile) {
    private static final String FORMAT = "eeg_edge_enrolment";
    private static final List<String> FIELDS =
            List.of("device", "broker", "prefix", "password", "authority", "profile");
    private static final int LARGEST_BYTES = 1 << 18;

    public static Enrolment read(Path file) {
        TomlParseResult toml;
        try (InputStream in = Files.newInputStream(file)) {
            toml = Toml.parse(new String(in.readNBytes(LARGEST_BYTES), UTF_8).replace("\uFEFF", ""));
        } catch (IOException e) {
            throw new InputException(file + " cannot be read; check its name and its permissions", e);
        }
        if (toml.isLong(FORMAT) && !Objects.equals(toml.getLong(FORMAT), 1L)) {
            throw new InputException(file + " is from a later release; upgrade this device");
        }
        // The parser's own words could quote the password.
        if (toml.hasErrors() || !toml.isLong(FORMAT) || !FIELDS.stream().allMatch(toml::isString)) {
            throw damaged(file);
        }
        List<String> values =
                FIELDS.stream().map(field -> toml.getString(field, () -> "")).toList();
        if (!checksum(values).equals(toml.get("sha256"))) {
            throw damaged(file);
        }
        return new Enrolment(values.get(0), values.get(1), values.get(2), values.get(3), values.get(4), values.get(5));
    }

    public String text() {
        List<String> values = List.of(device, broker, prefix, password, authority, profile);
        StringBuilder text = new StringBuilder("""
                # SECRET. This file holds a device's password, and whoever has it can send data under that device's name.
                # Install it with "sudo eeg-edge enrol FILE", or put it on the card's boot partition with a name that ends
                # in .enrol. Then delete every copy. Do not edit it.
                """).append(FORMAT).append(" = 1\n");
        for (int i = 0; i < FIELDS.size(); i++) {
            text.append(FIELDS.get(i))
                    .append(" = \"")
                    .append(Toml.tomlEscape(values.get(i)))
                    .append("\"\n");
        }
        return text.append("sha256 = \"")
                .append(checksum(values))
                .append("\"\n")
                .toString();
    }

    @Override
    public String toString() {
        return "the enrolment of " + device;
    }

    private static InputException damaged(Path file) {
        return new InputException(
                file
                        + " is damaged, or is no enrolment, so nothing was changed; copy it again, or make another with hub enrol");
    }

    private static String checksum(List<String> values) {
        return Sha256.hex(String.join("\0", values));
    }
}
