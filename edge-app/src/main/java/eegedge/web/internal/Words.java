package eegedge.web.internal;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.message.Json;
import eegedge.report.Assets;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the wearer and the fitter read, in one language. A further language is a file in words/ and a code here. */
public final class Words {
    public static final List<String> LANGUAGES = List.of("en", "de", "es", "zh");

    private static final String BROWSER = "browser";

    public static final Key<String> LANGUAGE = Key.choice(
            "web.language",
            BROWSER,
            Stream.concat(Stream.of(BROWSER), LANGUAGES.stream()).toList(),
            "The language of the prompts and the advice: en, de, es or zh, or browser for each viewer's own.");

    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([a-z_.]+)}}");
    private static final Map<String, Words> LOADED = new ConcurrentHashMap<>();

    public final String language;
    private final Map<String, String> texts = new TreeMap<>();

    private Words(String language) {
        this.language = language;
        Properties file = new Properties();
        try {
            file.load(new StringReader(Assets.text(Words.class, "words/" + language + ".properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        file.stringPropertyNames().forEach(key -> texts.put(key, file.getProperty(key)));
    }

    public static Words in(String language) {
        return LOADED.computeIfAbsent(language, Words::new);
    }

    public static Words english() {
        return in(LANGUAGES.get(0));
    }

    /** Takes the header Accept-Language. */
    public static Words forBrowser(Config config, @Nullable String accepted) {
        if (!config.get(LANGUAGE).equals(BROWSER)) {
            return in(config.get(LANGUAGE));
        }
        try {
            String best = accepted == null ? null : Locale.lookupTag(Locale.LanguageRange.parse(accepted), LANGUAGES);
            return best == null ? english() : in(best);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return english();
        }
    }

    /** There the system's language stands in for a browser's. */
    public static Words forTerminal(Config config) {
        return forBrowser(config, Locale.getDefault().getLanguage());
    }

    public String say(String key, Object... arguments) {
        return ARGUMENT.matcher(Objects.requireNonNull(texts.get(key), key))
                .replaceAll(at -> Matcher.quoteReplacement(String.valueOf(arguments[Integer.parseInt(at.group(1))])));
    }

    /** Chooses between KEY.one and KEY.several. */
    public String sayOf(int count, String key, Object... arguments) {
        return say(key + (count == 1 ? ".one" : ".several"), arguments);
    }

    /** Replaces each {{KEY}} of a page. */
    public String fill(String html) {
        return PLACEHOLDER
                .matcher(html)
                .replaceAll(at -> Matcher.quoteReplacement(
                        at.group(1).equals("language")
                                ? language
                                : say(at.group(1))
                                        .replace("&", "&amp;")
                                        .replace("<", "&lt;")
                                        .replace("\"", "&quot;")));
    }

    /** Gives a page's scripts the function say. */
    public String script() {
        return "const TEXTS = " + Json.write(texts)
                + ";\nconst say = (key, part) => TEXTS[key].replace('{0}', () => part);";
    }

    Map<String, String> texts() {
        return texts;
    }
}
