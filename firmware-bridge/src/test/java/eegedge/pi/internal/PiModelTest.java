package eegedge.pi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.pi4j.boardinfo.util.BoardInfoHelper;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PiModelTest {
    @Test
    void aPiThatIsNewerThanPi4jIsAcceptedAndAnotherBoardIsNot(@TempDir Path folder) throws Exception {
        assumeFalse(BoardInfoHelper.runningOnRaspberryPi(), "Pi4J knows this computer already");
        Path model = Files.writeString(folder.resolve("model"), "Radxa ROCK 5B\0");
        assertThatThrownBy(() -> PiModel.introduceToPi4j(model)).hasMessageContaining("use a Pi 4 or 5");

        PiModel.introduceToPi4j(Files.writeString(model, "Raspberry Pi Compute Module 5 Lite Rev 1.0\0"));

        assertThat(BoardInfoHelper.runningOnRaspberryPi()).isTrue();
        BoardInfoHelper.reinitialize();
    }
}
