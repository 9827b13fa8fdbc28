package eegedge.pi.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.pi4j.boardinfo.datareader.BoardCodeReader;
import com.pi4j.boardinfo.definition.BoardModel;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import eegedge.error.DeviceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Pi4J opens no GPIO chip on a model that is newer than itself, such as a later Compute Module 5. It finds the chip by
 * its label on every model, so any Raspberry Pi can be given to it under a name that it knows.
 */
final class PiModel {
    static final Path FILE = Path.of("/proc/device-tree/model");

    private PiModel() {}

    static synchronized void introduceToPi4j(Path modelFile) {
        try {
            if (!BoardInfoHelper.runningOnRaspberryPi()
                    && Files.readString(modelFile, ISO_8859_1).startsWith("Raspberry Pi")) {
                introduceAs(BoardModel.MODEL_5_B);
            }
        } catch (IOException e) {
            throw unknown(e.toString());
        }
        if (!BoardInfoHelper.runningOnRaspberryPi()) {
            throw unknown(modelFile + " names another");
        }
    }

    private static void introduceAs(BoardModel model) throws IOException {
        Path alias = Files.createTempFile("eeg-edge-model", null);
        try {
            BoardCodeReader.setModelFilePath(
                    Files.writeString(alias, model.getLabel()).toString());
            BoardInfoHelper.reinitialize();
        } finally {
            BoardCodeReader.setModelFilePath(FILE.toString());
            Files.delete(alias);
        }
    }

    private static DeviceException unknown(String reason) {
        return new DeviceException("Pi4J does not know this computer as a Raspberry Pi (" + reason
                + "); use a Pi 4 or 5, and let the program read /proc/cpuinfo");
    }
}
