package eegedge.web.internal;

import eegedge.config.internal.Sha256;
import eegedge.report.Assets;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A page with its style and scripts inside it.
 *
 * @param policy the Content-Security-Policy that lets only those run, and lets them reach only their own server
 * @param build differs between versions of the page
 */
public record InlinePage(String html, String policy, String build) {
    /** The template has an empty style and an empty script. What the reports share comes first in each. */
    public static InlinePage of(String template, String ownStyle, Stream<String> ownScripts) {
        String style = Assets.sharedStyle() + ownStyle;
        String script = ownScripts.collect(Collectors.joining("\n", Assets.sharedScript(), ""));
        String html = template.replace("<style></style>", "<style>" + style + "</style>")
                .replace("<script></script>", "<script>" + script + "</script>");
        String build = sha256(html);
        return new InlinePage(
                html.replace("data-build", "data-build=\"" + build + "\""),
                "default-src 'none'; connect-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none';"
                        + " style-src 'sha256-%s'; script-src 'sha256-%s'".formatted(sha256(style), sha256(script)),
                build);
    }

    private static String sha256(String text) {
        return Base64.getEncoder().encodeToString(Sha256.of(text));
    }
}
