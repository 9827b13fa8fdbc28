package eegedge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.testing.EegEdge;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigCommandTest {
    private static EegEdge.Result config(String settings) {
        return EegEdge.run(Stream.concat(
                        Stream.of("config"),
                        Stream.of(settings.split(" ", -1)).flatMap(setting -> Stream.of("--set", setting)))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stages=notch,bandpas                              | did you mean bandpass
            source=pieg8                                      | there is no source
            bandpass.low_hz=50                                | must be below bandpass.high_hz
            channel_names=Fp1,Fp2                             | 2 names for 8 channels
            source=pieeg16 ads1299.inputs=17                  | input 17
            source=ads1299 ads1299.rate_hz=2000 ads1299.spi_hz=100000 | too slow
            source=cyton:/dev/absent ads1299.inputs=17        | ads1299.inputs
            source=replay:absent.edf                          | absent.edf
            asef.channels=Cz                                  | asef.channels names
            features.asymmetry_pair=F3,F4                     | features.asymmetry_pair names
            mqtt.broker=127.0.0.1:99999                       | mqtt.broker is
            mqtt.username=u mqtt.password_file=absent         | does not exist
            web.enabled=true web.token=short                  | web.token must be
            source=sim state_dir=README.md                    | the spool
            """)
    void refusesWhatRunWould(String settings, String cause) {
        EegEdge.Result result = config(settings);

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source=pieeg16 ads1299.inputs=1,16",
                "source=ads1299 channel_names=a,b,c,d",
                "source=cyton:/dev/absent ads1299.inputs=1,16",
                "source=sim mqtt.broker=embedded"
            })
    void acceptsWhatSomeBoardWouldRunWith(String settings) {
        EegEdge.Result result = config(settings);

        assertThat(result.exitCode()).as(result.err()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stages=notch,bandpass,eyes,learned | eyes can have no effect: no stage ahead of it
            learned.apply=false                | eyes can have no effect: no stage ahead of it
            muscle.channels=C3                 | muscle can have no effect: it needs 2 channels
            stages=blink,wavelet,eyes          |
            features.window_s=2                |
            """)
    void warnsOfAStageThatCanHaveNoEffect(String setting, String warning) throws Exception {
        Process process = EegEdge.builder(List.of(), "config", "--set", "source=sim", "--set", setting)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();

        assertThat(process.errorReader().lines().toList())
                .hasSize(warning == null ? 0 : 1)
                .allMatch(line -> line.contains(warning));
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void theShippedSchemaListsEveryFeature() {
        assertThat(Path.of("config/schemas/features.schema.json"))
                .as("write it again with: ./eeg-edge config --features-schema > config/schemas/features.schema.json")
                .hasContent(EegEdge.run("config", "--features-schema").out());
    }
}
