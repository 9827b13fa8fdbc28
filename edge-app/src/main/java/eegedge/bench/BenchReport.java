package eegedge.bench;

/** The result of a run, in each of its forms. */
public final class BenchReport {
    private final Findings findings;

    BenchReport(Findings findings) {
        this.findings = findings;
    }

    public boolean passed() {
        return findings.passed();
    }

    public String text() {
        return new Summary(findings).text();
    }

    public String json() {
        return JsonResult.write(findings);
    }

    public String html() {
        return HtmlResult.write(findings);
    }
}
