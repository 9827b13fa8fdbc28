package eegedge.config;

import eegedge.error.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Turns a config file, as an editor on any system saved it, into text that a TOML parser takes. */
final class ConfigText {
    private static final int LARGEST_BYTES = 1 << 20;
    private static final Pattern CAPITALISED_BOOLEAN =
            Pattern.compile("(?im)^([\\w. \\t-]+=[ \\t]*)(?:(true)|false)(?=[ \\t]*(#|$))");

    private ConfigText() {}

    static String read(Path file) {
        String text = decode(file, bytes(file)).replace("\r\n", "\n").replace('\r', '\n');
        return CAPITALISED_BOOLEAN
                .matcher(text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replaceAll(match -> "$1" + (match.group(2) != null));
    }

    private static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_BYTES + 1);
            if (bytes.length > LARGEST_BYTES) {
                throw new InputException(file + " is over 1 MB, so it is no config file; check --config");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException("config file " + file + " does not exist; check the path after --config", e);
        } catch (AccessDeniedException e) {
            throw new InputException("config file " + file + " may not be read by this user; check its permissions", e);
        } catch (IOException e) {
            throw new InputException("config file " + file + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static String decode(Path file, byte[] bytes) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        if (charset(bytes)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), text, true)
                .isError()) {
            long line = 1 + text.flip().chars().filter(c -> c == '\n').count();
            throw new InputException(file + " line " + line + " is not UTF-8 text; save the file as UTF-8");
        }
        return text.flip().toString();
    }

    private static Charset charset(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == (byte) 0xFF || bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return bytes[0] == (byte) 0xFE || bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
