package eegedge.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.web.WebKeys;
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
public final class Access {
    public static final String UNKNOWN_HOST =
            "Nothing here answers to that host name. Use the IP address, or add the name to web.hosts.";

    private static final Pattern TOKEN = Pattern.compile("[A-Za-z0-9._~-]{16,256}");
    private static final Pattern IP_ADDRESS = Pattern.compile(
            "((25[0-5]|(2[0-4]|1\\d|[1-9])?\\d)\\.){3}(25[0-5]|(2[0-4]|1\\d|[1-9])?\\d)|\\[[0-9a-f.]*:[0-9a-f:.]+]");

    private final InetAddress address;
    private final String token;
    private final Set<String> names = new HashSet<>(Set.of("localhost"));

    public Access(Config config) {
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

    public InetAddress address() {
        return address;
    }

    /** A foreign name in the Host header means that some web site has pointed its own name at this device. */
    public boolean knowsHost(String header) {
        String host = header.strip().toLowerCase(Locale.ROOT).replaceFirst("\\.?(:\\d*)?$", "");
        InetAddress literal = ipAddress(host);
        return names.contains(host)
                || (literal != null && (literal.isLoopbackAddress() || !address.isLoopbackAddress()));
    }

    /** Refuses a visit, or else lets the pages answer it. */
    public void admit(Visit visit, Pages pages) throws IOException {
        List<String> hosts = visit.requestHeaders().getOrDefault("Host", List.of());
        boolean command = pages.takesPostAt(visit.path());
        if (hosts.size() != 1 || !knowsHost(hosts.get(0))) {
            visit.refuse(403, UNKNOWN_HOST);
        } else if (!acceptsToken(Credentials.in(visit.requestHeaders().getFirst("Authorization"))
                        .secret())
                && !acceptsToken(visit.query.getOrDefault("token", ""))) {
            pages.askForToken(visit);
        } else if (!(command ? List.of("POST") : List.of("GET", "HEAD")).contains(visit.method())) {
            visit.header("Allow", command ? "POST" : "GET, HEAD");
            visit.refuse(405, command ? "This address takes only POST." : "This address is read-only.");
        } else if (command && !isOwnOrigin(visit.requestHeaders().getFirst("Origin"))) {
            visit.refuse(403, "Only the page itself may ask for this.");
        } else {
            pages.answer(visit);
        }
    }

    private boolean isOwnOrigin(@Nullable String origin) {
        return origin == null || knowsHost(origin.replaceFirst("^https?://", ""));
    }

    /** The address for a browser on this machine. */
    public String url(int port) {
        String host = address.isAnyLocalAddress() ? "localhost" : address.getHostAddress();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port + "/";
    }

    public DeviceException cannotListen(int port, Throwable cause) {
        return new DeviceException(
                "the page cannot listen on " + address.getHostAddress() + " port " + port + " (" + cause.getMessage()
                        + "); choose another web.port or web.bind",
                cause);
    }

    public boolean needsToken() {
        return !token.isEmpty();
    }

    public boolean acceptsToken(String offered) {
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
