package eegedge.pi;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.error.DeviceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rest of this package needs arm64, and runs in hw/rehearsal. */
class PiHostTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "aarch64, there is no SPI device .*spidev0.0; add dtparam=spi=on.*",
        "amd64, there is no SPI device .*; use --source sim.*",
        "arm, .*32-bit.*; install the 64-bit Raspberry Pi OS"
    })
    void namesTheCauseAndTheCure(String architecture, String line) {
        assertThatThrownBy(() -> PiHost.require(folder.resolve("spidev0.0"), architecture))
                .isInstanceOf(DeviceException.class)
                .hasMessageMatching(line);
    }

    @Test
    void acceptsAPiWithSpiOn() throws IOException {
        Path device = Files.createFile(folder.resolve("spidev0.0"));
        assertThatCode(() -> PiHost.require(device, "aarch64")).doesNotThrowAnyException();
    }
}
