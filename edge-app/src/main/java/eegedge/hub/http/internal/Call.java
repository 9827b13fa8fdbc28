package eegedge.hub.http.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.config.internal.ThisMachine;
import eegedge.hub.access.internal.Visitor;
import eegedge.hub.messages.internal.Printable;
import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.DeviceRow;
import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoreSession;
import io.javalin.http.Context;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.ee10.servlet.ServletContextResponse;
import org.jspecify.annotations.Nullable;

/** A request that has been let in, with its own connection to the store. */
final class Call implements AutoCloseable {
    final Context context;
    Visitor visitor = Visitor.STRANGER;

    private final Database database;
    private final Witness witness;
    private @Nullable StoreSession store;

    Call(Context context, Database database, Witness witness) {
        this.context = context;
        this.database = database;
        this.witness = witness;
    }

    StoreSession store() {
        if (store == null) {
            store = database.open();
        }
        return store;
    }

    Person person() {
        return store().people.get(context.pathParam("person"));
    }

    DeviceRow device() {
        return store().device(context.pathParam("device"));
    }

    /** Empty if it is not given. */
    String query(String name) {
        return Objects.requireNonNullElse(context.queryParam(name), "");
    }

    String field(String name) {
        return Objects.requireNonNullElse(context.formParam(name), "");
    }

    long id() {
        String text = context.pathParam("id");
        return text.matches("\\d{1,18}") ? Long.parseLong(text) : -1;
    }

    Span span() {
        return Span.parse(query("from"), query("to"));
    }

    /** Behind a proxy on this machine, it is the one that the proxy added. */
    String address() {
        String forwarded = context.header("X-Forwarded-For");
        return forwarded != null && ThisMachine.is(context.ip())
                ? Printable.text(
                        forwarded.substring(forwarded.lastIndexOf(',') + 1).strip(), 64)
                : context.ip();
    }

    void record(Audit.Action action, String subject, String detail) {
        witness.record(this::store, visitor.name(), action, subject, detail);
    }

    void send(JsonNode json) {
        send(200, "application/json", json.toString());
    }

    void send(int status, String type, String text) {
        send(context, status, type, text);
    }

    /** Answers a change. */
    void sendDone(List<String> words) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        words.forEach(json.putArray("done")::add);
        send(json);
    }

    static void send(Context context, int status, String type, String text) {
        setType(context, type + "; charset=utf-8");
        context.status(status).result(text.getBytes(UTF_8));
    }

    /** The servlet's own method would drop the space before the charset, which programs may compare. */
    static void setType(Context context, String type) {
        context.contentType(type);
        ServletContextResponse.getServletContextResponse(context.res())
                .getWrapped()
                .getHeaders()
                .put("Content-Type", type);
    }

    @Override
    public void close() {
        if (store != null) {
            store.close();
        }
    }
}
