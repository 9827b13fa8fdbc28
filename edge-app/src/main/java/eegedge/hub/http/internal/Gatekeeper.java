package eegedge.hub.http.internal;

import eegedge.config.Config;
import eegedge.hub.access.internal.Doorman;
import eegedge.hub.access.internal.Right;
import eegedge.hub.access.internal.Visitor;
import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.HubKeys;
import eegedge.hub.store.internal.Logins;
import eegedge.web.internal.Access;
import eegedge.web.internal.Credentials;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import io.javalin.http.UnauthorizedResponse;
import java.util.Objects;
import java.util.Optional;

/** Decides who a request comes from, and refuses what they may not do. */
final class Gatekeeper {
    static final String COOKIE = "eeg_hub_session";
    /** Another site cannot make a browser send a header of its choice, since the hub never agrees to that. */
    private static final String OWN_HEADER = "X-Requested-With";

    private final Access access;
    private final boolean guests;
    private final Doorman doorman = new Doorman(System::currentTimeMillis);

    Gatekeeper(Config config, Access access) {
        this.access = access;
        guests = config.get(HubKeys.GUESTS);
    }

    /** Comes before all else, and needs no store. */
    void screen(Context context) {
        context.header("Cache-Control", "no-store")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "no-referrer");
        String host = Objects.requireNonNullElse(context.header("Host"), "");
        if (!access.knowsHost(host)) {
            throw new ForbiddenResponse(Access.UNKNOWN_HOST);
        }
        String site = Objects.requireNonNullElse(context.header("Sec-Fetch-Site"), "same-origin");
        String origin =
                Objects.requireNonNullElse(context.header("Origin"), host).replaceFirst("^https?://", "");
        // A proxy may leave the port out of the host.
        boolean own = site.equals("same-origin")
                && (origin.equalsIgnoreCase(host)
                        || origin.replaceFirst(":\\d+$", "").equalsIgnoreCase(host));
        if (context.method().equals(HandlerType.POST) && !(own && context.header(OWN_HEADER) != null)) {
            throw new ForbiddenResponse(
                    "Only the page itself may ask for this. A program must send the header " + OWN_HEADER + ".");
        }
    }

    /** Whether it shows the token, or none is set. This needs no store. */
    boolean passesByToken(Call call) {
        return access.acceptsToken(
                        Credentials.in(call.context.header("Authorization")).secret())
                || access.acceptsToken(call.query("token"));
    }

    Visitor identify(Call call) {
        String session = call.context.cookie(COOKIE);
        Optional<Logins.Login> login =
                session == null ? Optional.empty() : call.store().logins.ofSession(session, System.currentTimeMillis());
        if (login.isPresent()) {
            return Visitor.of(login.get());
        }
        if (access.needsToken() && passesByToken(call)) {
            return Visitor.TOKEN;
        }
        boolean hasLogins = call.store().logins.hasEverHadAny();
        Credentials offered = Credentials.in(call.context.header("Authorization"));
        if (hasLogins && !offered.name().isEmpty()) {
            return checkPassword(call, offered.name(), offered.secret())
                    .map(Visitor::of)
                    .orElse(Visitor.STRANGER);
        }
        return !access.needsToken() && (guests || !hasLogins) ? Visitor.GUEST : Visitor.STRANGER;
    }

    void require(Call call, Right right) {
        call.visitor = identify(call);
        if (call.visitor.equals(Visitor.STRANGER)) {
            throw challenge(call);
        }
        if (!call.visitor.may(right)) {
            call.record(Audit.Action.WAS_REFUSED, "", call.context.method().name() + " " + call.context.path());
            throw new ForbiddenResponse(
                    call.visitor.role() == null ? "This needs a login of your own." : "Your role does not allow this.");
        }
    }

    /** The page has its own form, and does not want the browser's. */
    UnauthorizedResponse challenge(Call call) {
        if (call.context.header(OWN_HEADER) == null) {
            call.context.header("WWW-Authenticate", "Basic realm=\"eeg-edge hub\"");
        }
        return new UnauthorizedResponse("Log in with your name and password"
                + (access.needsToken() ? ", or with any name and web.token." : "."));
    }

    Optional<Logins.Login> checkPassword(Call call, String name, String password) {
        Optional<Logins.Login> login = doorman.check(call.store().logins, name, password, call.address());
        if (login.isEmpty()) {
            // People type their password into the wrong field, so an unknown name is not recorded.
            String who = call.store()
                    .logins
                    .find(name.strip())
                    .map(Logins.Login::name)
                    .orElse("(unknown)");
            call.store().audit.add(who, Audit.Action.WAS_REFUSED, "", "a wrong password from " + call.address());
        }
        return login;
    }
}
