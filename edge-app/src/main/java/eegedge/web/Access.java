package eegedge.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.Config;
import eegedge.error.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where the page listens and whom it answers. It never looks a name up. */
final class Access {
    private static final Pattern TOKEN = Pattern.compile("[A-Za-z0-9._~-]{16,256}");
    private static final Pattern IP_ADDRESS = Pattern.compile(
            "((25[0-5]|(2[0-4]|1\\d|[1-9])?\\d)\\.){3}(25[0-5]|(2[0-4]|1\\d|[1-9])?\\d)|\\[[0-9a-f.]*:[0-9a-f:.]+]");

    private final InetAddress address;
    private final String token;
    private final Set<String> names = new HashSet<>(Set.of("localhost"));

    Access(Config config) {
        String bind = config.get(WebKeys.BIND).strip().toLowerCase(Locale.ROOT);
        InetAddress parsed = bind.equals("localhost")
                ? InetAddress.getLoopbackAddress()
                : ipAddress(bind.contains(":") && !bind.startsWith("[") ? "[" + bind + "]" : bind);
        if (parsed == null) {
            throw new InputException(
                    "web.bind is \"" + bind + "\", but must be an IP address such as 127.0.0.1 or 0.0.0.0");
        }
        address = parsed;
        token = config.get(WebKeys.TOKEN);
        // Checked here, since a key's own check would print the secret.
        if (!token.isEmpty() && !TOKEN.matcher(token).matches()) {
            throw new InputException(
                    "web.token must be 16 to 256 letters, digits or ._~- characters; openssl rand -hex 16 makes one");
        }
        if (!address.isLoopbackAddress()) {
            if (token.isEmpty()) {
                throw new InputException(
                        "web.bind is " + bind + ", which would show the EEG to the whole network; set web.token"
                                + " too (openssl rand -hex 16 makes one), or bind to 127.0.0.1");
            }
            names.addAll(machineNames());
        }
        config.get(WebKeys.HOSTS).forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
    }

    InetAddress address() {
        return address;
    }

    /** A foreign name in the Host header means that some web site has pointed its own name at this device. */
    boolean knowsHost(String header) {
        String host = header.strip().toLowerCase(Locale.ROOT).replaceFirst("\\.?(:\\d*)?$", "");
        InetAddress literal = ipAddress(host);
        return names.contains(host)
                || (literal != null && (literal.isLoopbackAddress() || !address.isLoopbackAddress()));
    }

    boolean acceptsToken(String offered) {
        return token.isEmpty() || MessageDigest.isEqual(offered.getBytes(UTF_8), token.getBytes(UTF_8));
    }

    private static @Nullable InetAddress ipAddress(String text) {
        try {
            return IP_ADDRESS.matcher(text).matches() ? InetAddress.getByName(text) : null;
        } catch (UnknownHostException malformed) {
            return null;
        }
    }

    private static List<String> machineNames() {
        try {
            String name = Files.readString(Path.of("/proc/sys/kernel/hostname"))
                    .strip()
                    .toLowerCase(Locale.ROOT);
            return List.of(name, name + ".local");
        } catch (IOException notLinux) {
            return List.of();
        }
    }
}
