package eegedge.doctor;

import eegedge.config.Version;
import eegedge.message.Json;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The results of the checks. Each is printed as it comes, since some take seconds. */
public final class Diagnosis {
    private static final int FORMAT_VERSION = 1;

    private final List<Result> results = new ArrayList<>();
    private final PrintWriter out;
    /** Whose it is, and when. */
    final Map<String, String> filing = new LinkedHashMap<>();

    Diagnosis(PrintWriter out) {
        this.out = out;
    }

    void add(Result result) {
        results.add(result);
        out.append(result.text()).flush();
    }

    /** For a check that needs someone's hand. */
    void ask(String request) {
        out.append(request).append('\n').flush();
    }

    void conclude() {
        long warnings = count(Result.Status.WARN);
        String verdict = passed() ? "PASS: no failures" : "FAIL: " + plural(count(Result.Status.FAIL), "failure");
        out.append("\n" + verdict + (warnings > 0 ? ", " + plural(warnings, "warning") : "") + ".\n")
                .flush();
    }

    /** Warnings do not count against it. */
    public boolean passed() {
        return count(Result.Status.FAIL) == 0;
    }

    public String json() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("v", FORMAT_VERSION);
        fields.put("passed", passed());
        fields.put("version", Version.NUMBER);
        fields.putAll(filing);
        fields.put("checks", results.stream().map(Result::fields).toList());
        return Json.write(fields) + "\n";
    }

    private long count(Result.Status status) {
        return results.stream().filter(result -> result.status() == status).count();
    }

    private static String plural(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
