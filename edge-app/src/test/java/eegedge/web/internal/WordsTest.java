package eegedge.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.Config;
import eegedge.summary.internal.RestFailure;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @Test
    void everyLanguageHasEveryTextWithTheSameBlanks() {
        Map<String, String> english = Words.english().texts();
        for (String language : Words.LANGUAGES) {
            Map<String, String> texts = Words.in(language).texts();
            assertThat(texts.keySet()).isEqualTo(english.keySet());
            texts.forEach((key, text) ->
                    assertThat(blanks(text)).as(language + " " + key).isEqualTo(blanks(english.get(key))));
        }
        for (RestFailure failure : RestFailure.values()) {
            assertThat(english)
                    .containsKey("rest.why." + failure.at(0).details().get("why_not"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "browser | de-AT,de;q=0.9,en;q=0.8 | de",
                "browser | fr-FR,fr;q=0.9,es;q=0.5,en;q=0.4 | es",
                "browser | zh-Hans-CN | zh",
                "browser | fr | en",
                "browser | ;;q=x,- | en",
                "browser | - | en",
                "browser | | en",
                "es | de | es"
            })
    void theSettingGoesBeforeTheBrowser(String setting, String accepted, String chosen) {
        assertThat(Words.forBrowser(Config.DEFAULTS.with(Words.LANGUAGE, setting), accepted).language)
                .isEqualTo(chosen);
    }

    @Test
    void aChannelsNameStaysText() {
        assertThat(Words.english().say("names.and", "$1 {1}", "\\")).isEqualTo("$1 {1} and \\");
    }

    private static List<String> blanks(String text) {
        return Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }
}
