package eegedge.hub.http.internal;

import eegedge.error.InputException;
import eegedge.hub.access.internal.Right;
import eegedge.hub.people.internal.Erasure;
import eegedge.hub.store.internal.Amendments;
import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.People;
import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.UnknownException;
import eegedge.hub.store.internal.Wear;
import eegedge.hub.store.internal.Wears;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;

/** The routes that change something. Each takes a form, and answers with what it did in words. */
final class Changes {
    private static final String PERSON = Subject.PERSON.path;
    private static final String DEVICE = Subject.DEVICE.path;

    private Changes() {}

    static void addTo(Router router) {
        router.post("/api/people", Right.CARE, call -> {
            Person person = call.store().people.add(call.field("person").strip(), details(call));
            done(call, person.code(), List.of("Added " + person.code()));
        });
        ofPerson(router, "", (call, person) -> {
            var unused = call.store().people.change(person, details(call));
            return List.of("Changed the details of " + person.code());
        });
        ofPerson(
                router,
                "/assignments",
                (call, person) -> call.store().assignments.assign(device(call), person, span(call)));
        ofPerson(
                router,
                "/assignments/{id}",
                (call, person) -> call.store().assignments.correct(person, call.id(), device(call), span(call)));
        ofPerson(
                router,
                "/assignments/{id}/remove",
                (call, person) -> List.of(call.store().assignments.remove(person, call.id())));
        ofPerson(router, "/notes", (call, person) -> {
            long millis = Span.time("t", call.field("t"), System.currentTimeMillis());
            call.store().notes.add(person, millis, call.field("text"), call.visitor.name());
            return List.of("Added a note");
        });
        ofPerson(router, "/notes/{id}/remove", (call, person) -> {
            call.store().notes.remove(person, call.id());
            return List.of("Removed a note");
        });
        for (Subject subject : Subject.values()) {
            router.post(subject.path + "/wears/{id}", Right.CARE, call -> amend(call, subject));
        }
        router.post(DEVICE + "/retire", Right.ADMINISTER, call -> {
            String device = call.device().name();
            done(
                    call,
                    Audit.device(device),
                    List.of(call.store().assignments.retire(device, System.currentTimeMillis())));
        });
        router.post(DEVICE + "/bring-back", Right.ADMINISTER, call -> {
            String device = call.device().name();
            done(call, Audit.device(device), List.of(call.store().assignments.bringBack(device)));
        });
        router.post(PERSON + "/erase", Right.ADMINISTER, call -> {
            Person person = call.person();
            if (!call.field("confirm").strip().equals(person.code())) {
                throw new InputException("erasing cannot be undone; type the code " + person.code() + " to go ahead");
            }
            call.sendDone(Erasure.of(call.store(), person, call.visitor.name()));
        });
    }

    private static void ofPerson(Router router, String part, BiFunction<Call, Person, List<String>> change) {
        router.post(PERSON + part, Right.CARE, call -> {
            Person person = call.person();
            done(call, person.code(), change.apply(call, person));
        });
    }

    private static void amend(Call call, Subject subject) {
        Holdings held = subject.ownHoldings(call);
        Wear wear = Wears.of(held, held.summaries(null)).stream()
                .filter(one -> one.id().equals(call.context.pathParam("id")))
                .findFirst()
                .orElseThrow(() -> new UnknownException(
                        "there is no such wear here; it may have been given another date or person"));
        Amendments amendments = call.store().amendments;
        String which = "the wear of " + Instant.ofEpochMilli(wear.span().from());
        String words =
                switch (call.field("action")) {
                    case "leave_out" -> {
                        amendments.leaveOut(wear, call.field("reason"), call.visitor.name());
                        yield "Left out " + which;
                    }
                    case "mend_date" -> {
                        long millis = Span.time("t", call.field("t"), 0);
                        amendments.mendDate(wear, millis, call.field("reason"), call.visitor.name());
                        yield "Dated " + which + " at " + Instant.ofEpochMilli(millis);
                    }
                    case "undo" -> {
                        amendments.undo(wear);
                        yield "Restored " + which;
                    }
                    default -> throw new InputException("action must be leave_out, mend_date or undo");
                };
        done(call, subject.nameOf(held), List.of(words));
    }

    private static People.Details details(Call call) {
        return new People.Details(
                call.context.formParam("label"), call.context.formParam("zone"), call.context.formParam("schedule"));
    }

    private static String device(Call call) {
        return call.field("device").strip();
    }

    private static Span span(Call call) {
        return Span.parse(call.field("from"), call.field("to"));
    }

    private static void done(Call call, String subject, List<String> words) {
        call.record(Audit.Action.CHANGED, subject, String.join("; ", words));
        call.sendDone(words);
    }
}
