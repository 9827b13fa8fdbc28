package eegedge.web;

import eegedge.config.Key;
import eegedge.web.internal.Words;
import java.util.List;

/** The settings of the live page. */
public final class WebKeys {
    public static final Key<Boolean> ENABLED =
            Key.flag("web.enabled", false, "Serves the live page, /healthz and /metrics. demo turns it on.");
    public static final Key<Integer> PORT =
            Key.integer("web.port", 8080, 0, 65_535, "The live page's port. 0 takes any free one.");
    public static final Key<String> BIND = Key.text(
            "web.bind",
            "127.0.0.1",
            "The address to listen on. 0.0.0.0 lets in a phone on the same network, and needs web.token.");
    public static final Key<String> TOKEN = Key.text(
            "web.token",
            "",
            "The secret that viewers give as ?token=... or as a Bearer token: 16 or more letters, digits and ._~-");
    public static final Key<List<String>> HOSTS = Key.list(
            "web.hosts",
            List.of(),
            "Further host names that the page answers to, besides localhost, IP addresses and this machine's name.");
    public static final Key<Integer> MAX_VIEWERS =
            Key.integer("web.max_viewers", 4, 1, 32, "How many browsers may watch at once.");
    public static final Key<Boolean> REST = Key.flag(
            "web.rest", true, "Lets a viewer start and cancel the guided rest. If off, the page is read-only.");

    public static final List<Key<?>> KEYS =
            List.of(ENABLED, PORT, BIND, TOKEN, HOSTS, MAX_VIEWERS, REST, Words.LANGUAGE);

    private WebKeys() {}
}
