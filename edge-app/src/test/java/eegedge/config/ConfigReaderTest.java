package eegedge.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.error.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigReaderTest {
    private static final Key<List<String>> NAMES = Key.list("names", List.of(), "");
    private static final Key<Double> LOW = Key.number("filter.low_hz", 0.5, 0.1, 10, "");
    private static final Key<Boolean> ON = Key.flag("filter.on", false, "");
    private static final Key<String> KIND = Key.choice("filter.kind", "fir", List.of("fir", "iir"), "");
    private static final List<Key<?>> KEYS = List.of(NAMES, LOW, ON, KIND);
    private static final String TYPED =
            "names = [\"Fp1\", \"Schläfe\"]\n[Filter]\nlow_hz = 1.5\non = TRUE # yes\nKIND = \"IIR\"\n";

    private final ConfigReader reader = new ConfigReader(KEYS);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAFileSavedOnWindowsUnderATurkishLocale(String charset) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Config config = read(("\uFEFF" + TYPED.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
            assertThat(KEYS.stream().<Object>map(config::get))
                    .containsExactly(List.of("Fp1", "Schläfe"), 1.5, true, "iir");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            filter.lo_hz = 1        | line 2: unknown key filter.lo_hz; did you mean filter.low_hz?
            low_hz = 1              | did you mean filter.low_hz?
            filter.low_hz = 99      | line 2: filter.low_hz is 99, but must be a number from 0.1 to 10
            filter.low_hz = nan     | must be a number
            filter.low_hz = 1,5     | decimals with a point
            filter.low_hz = [1]     | a single value
            filter.kind = fir       | text in straight quotes
            names = [{a = 1}]       | names is
            names = ["Schläfe"]     | line 2 is not UTF-8
            """)
    void namesTheCauseAndTheLine(String line, String message) {
        assertThatThrownBy(() -> read(("# settings\n" + line).getBytes(ISO_8859_1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anAssignmentBeatsTheFile() throws IOException {
        Config config = reader.assign(reader.assign(read(TYPED.getBytes(UTF_8)), "filter.low_hz=2"), "names=O1, O2");
        assertThat(config.get(LOW)).isEqualTo(2);
        assertThat(config.get(NAMES)).containsExactly("O1", "O2");
        assertThat(reader.assign(config, "names=[\"a,b\"]").get(NAMES)).containsExactly("a,b");
    }

    @Test
    void theTemplateReadsBack() throws IOException {
        Config config = Config.DEFAULTS.with(NAMES, List.of("a\"b\\", "ü")).with(LOW, 0.25);
        Config again = read(ConfigTemplate.write(KEYS, config).getBytes(UTF_8));
        assertThat(KEYS).allSatisfy(key -> assertThat((Object) again.get(key)).isEqualTo(config.get(key)));
    }

    @Test
    void aDamagedFileIsReadOrRefusedInOneMessage() throws IOException {
        Random random = new Random(1299);
        int refused = 0;
        for (int attempt = 0; attempt < 300; attempt++) {
            byte[] bytes = TYPED.getBytes(UTF_8);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(128);
            try {
                assertThat(read(bytes).get(LOW)).isBetween(0.1, 10.0);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("line");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private Config read(byte[] bytes) throws IOException {
        return reader.read(Files.write(folder.resolve("settings.toml"), bytes));
    }
}
