package eegedge.hub.http.internal;

import eegedge.hub.access.internal.Right;
import eegedge.hub.store.internal.Database;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import java.io.IOException;

/** Adds routes, each with the right that it needs. */
record Router(RoutesConfig routes, Database database, Gatekeeper gatekeeper, Witness witness) {
    interface Answer {
        void to(Call call) throws IOException;
    }

    void get(String path, Right right, Answer answer) {
        getUnguarded(path, guarded(right, answer));
    }

    void post(String path, Right right, Answer answer) {
        postUnguarded(path, guarded(right, answer));
    }

    /** The answer decides for itself whom it serves. */
    void getUnguarded(String path, Answer answer) {
        routes.get(path, handler(answer)).head(path, handler(answer));
    }

    void postUnguarded(String path, Answer answer) {
        routes.post(path, handler(answer));
    }

    private Answer guarded(Right right, Answer answer) {
        return call -> {
            gatekeeper.require(call, right);
            answer.to(call);
        };
    }

    private Handler handler(Answer answer) {
        return context -> {
            try (Call call = new Call(context, database, witness)) {
                answer.to(call);
            }
        };
    }
}
