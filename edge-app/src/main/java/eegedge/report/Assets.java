package eegedge.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** The scripts and styles that are packed in the jars. */
public final class Assets {
    private Assets() {}

    /** uPlot, and the helpers that theme it. */
    public static String sharedScript() {
        return uplot("uPlot.iife.min.js") + text(Assets.class, "plots.js");
    }

    public static String sharedStyle() {
        return uplot("uPlot.min.css") + text(Assets.class, "theme.css");
    }

    /** A UTF-8 resource that lies beside a class. */
    public static String text(Class<?> owner, String name) {
        try (InputStream in = open(owner, name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String uplot(String file) {
        Properties webjar = new Properties();
        try (InputStream in = open(Assets.class, "/META-INF/maven/org.webjars.npm/uplot/pom.properties")) {
            webjar.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text(Assets.class, "/META-INF/resources/webjars/uplot/" + webjar.get("version") + "/dist/" + file);
    }

    private static InputStream open(Class<?> owner, String name) {
        return Objects.requireNonNull(owner.getResourceAsStream(name), name + " is missing from the build");
    }
}
