package eegedge.hub.http.internal;

import eegedge.hub.access.internal.Right;
import eegedge.hub.export.internal.FileNames;
import eegedge.hub.export.internal.Signal;
import eegedge.hub.export.internal.SignalFiles;
import eegedge.hub.export.internal.Tables;
import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.DeviceRow;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Scratch;
import eegedge.hub.store.internal.Span;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.TooManyRequestsResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Semaphore;

/** The routes that give files. */
final class Downloads {
    /** The server's other threads stay free for the page. */
    private static final int MOST_AT_ONCE = 4;

    private static final String CSV = "text/csv; charset=utf-8";
    private static final String SUMMARIES = "summaries.csv";

    private final Semaphore places = new Semaphore(MOST_AT_ONCE);

    void addTo(Router router) {
        router.get("/api/" + SUMMARIES, Right.RESEARCH, limited(Downloads::everyone));
        for (Subject subject : Subject.values()) {
            for (String table : Tables.NAMES) {
                router.get(subject.path + "/" + table, Right.DOWNLOAD, limited(call -> table(call, subject, table)));
            }
            for (Signal signal : Signal.values()) {
                router.get(
                        subject.path + "/" + signal.stem + ".bdf",
                        Right.DOWNLOAD,
                        limited(call -> signal(call, subject, signal)));
            }
        }
    }

    private Router.Answer limited(Router.Answer download) {
        return call -> {
            if (!places.tryAcquire()) {
                throw new TooManyRequestsResponse("Too many downloads are under way. Try again when one has ended.");
            }
            try {
                download.to(call);
            } finally {
                places.release();
            }
        };
    }

    /** Each device is read only when its turn has come. */
    private static void everyone(Call call) throws IOException {
        Span span = call.span();
        Collection<DeviceRow> devices = call.store().devices().values();
        call.record(Audit.Action.EXPORTED, "everyone", (SUMMARIES + " " + span.words()).strip());
        OutputStream out = begin(call, FileNames.prefix("everyone", span, ZoneOffset.UTC) + SUMMARIES, CSV);
        Tables.write(SUMMARIES, () -> devices.stream().map(call.store()::of).iterator(), span, out);
    }

    private static void table(Call call, Subject subject, String table) throws IOException {
        Holdings held = open(call, subject, table);
        Tables.write(table, List.of(held), call.span(), begin(call, name(call, subject, held, table), CSV));
    }

    private static void signal(Call call, Subject subject, Signal signal) throws IOException {
        String part = signal.stem + ".bdf";
        Holdings held = open(call, subject, part);
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.path.resolve(part);
            if (!SignalFiles.inOne(held, signal, call.span(), file)) {
                throw new NotFoundResponse(
                        "No " + (signal == Signal.RAW ? "raw " : "") + "signal is held for that time.");
            }
            call.context.res().setContentLengthLong(Files.size(file));
            Files.copy(file, begin(call, name(call, subject, held, part), "application/octet-stream"));
        }
    }

    private static Holdings open(Call call, Subject subject, String part) {
        Holdings held = subject.holdings(call);
        held.requireWhole();
        call.record(
                Audit.Action.EXPORTED,
                subject.nameOf(held),
                (part + " " + call.span().words()).strip());
        return held;
    }

    private static String name(Call call, Subject subject, Holdings held, String part) {
        return subject == Subject.PERSON
                ? FileNames.prefix(held.name, call.span(), call.person().zone()) + part
                : FileNames.plain(held.name) + "-" + part;
    }

    private static OutputStream begin(Call call, String plainFileName, String type) throws IOException {
        Call.setType(call.context, type);
        call.context.header("Content-Disposition", "attachment; filename=\"" + plainFileName + "\"");
        return call.context.res().getOutputStream();
    }
}
