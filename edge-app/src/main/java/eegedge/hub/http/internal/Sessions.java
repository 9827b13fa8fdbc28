package eegedge.hub.http.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.hub.access.internal.Passwords;
import eegedge.hub.access.internal.Right;
import eegedge.hub.access.internal.Role;
import eegedge.hub.access.internal.Visitor;
import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.Logins;
import io.javalin.http.Cookie;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.SameSite;
import io.javalin.http.UnauthorizedResponse;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** The routes by which a browser logs in and out. */
final class Sessions {
    /** A long working day. */
    private static final Duration LENGTH = Duration.ofHours(12);

    private final Gatekeeper gatekeeper;

    Sessions(Gatekeeper gatekeeper) {
        this.gatekeeper = gatekeeper;
    }

    void addTo(Router router) {
        router.getUnguarded("/api/me", call -> describe(call, gatekeeper.identify(call)));
        router.postUnguarded("/api/login", this::logIn);
        router.postUnguarded("/api/logout", call -> {
            call.store().logins.endSession(Objects.requireNonNullElse(call.context.cookie(Gatekeeper.COOKIE), ""));
            call.context.removeCookie(Gatekeeper.COOKIE);
            call.sendDone(List.of("Logged out"));
        });
        router.post("/api/password", Right.SEE, this::changePassword);
    }

    private void logIn(Call call) {
        Logins.Login login = gatekeeper
                .checkPassword(call, call.field("name"), call.field("password"))
                .orElseThrow(() -> new UnauthorizedResponse("The name or the password is wrong."));
        begin(call, login);
        call.record(Audit.Action.LOGGED_IN, "", "from " + call.address());
        describe(call, call.visitor);
    }

    private void changePassword(Call call) {
        Logins.Login login = gatekeeper
                .checkPassword(call, call.visitor.name(), call.field("old_password"))
                .orElseThrow(() -> new ForbiddenResponse("The present password is wrong."));
        call.store().logins.setPassword(login, Passwords.hash(call.field("password")));
        begin(call, login);
        call.record(Audit.Action.CHANGED, "login " + login.name(), "the password");
        call.sendDone(List.of("Changed your password"));
    }

    private static void begin(Call call, Logins.Login login) {
        String token = Passwords.random();
        call.store().logins.beginSession(login, token, System.currentTimeMillis(), LENGTH);
        call.visitor = Visitor.of(login);
        // A proxy adds the TLS, which only the browser's origin shows.
        boolean secure = String.valueOf(call.context.header("Origin")).startsWith("https:");
        Cookie cookie = new Cookie(Gatekeeper.COOKIE, token, "/", -1, secure, true);
        cookie.setSameSite(SameSite.STRICT);
        call.context.cookie(cookie);
    }

    private static void describe(Call call, Visitor visitor) {
        Role role = visitor.role();
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("name", role == null ? null : visitor.name())
                .put("role", role == null ? null : role.label())
                .put("logins", call.store().logins.hasEverHadAny());
        visitor.rights().stream().map(Right::label).forEach(json.putArray("rights")::add);
        call.send(json);
    }
}
