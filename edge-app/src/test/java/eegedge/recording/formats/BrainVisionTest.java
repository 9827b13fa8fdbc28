package eegedge.recording.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.error.InputException;
import eegedge.frontend.Flags;
import eegedge.recording.Annotation;
import eegedge.recording.Contents;
import eegedge.recording.EdfSample;
import eegedge.testing.Python;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrainVisionTest {
    private static final int SAMPLES = 40_000;
    private static final String START = "Mk1=New Segment,,1,1,0,20240305102030250000\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"INT_16, MULTIPLEXED", "INT_32, MULTIPLEXED", "IEEE_FLOAT_32, VECTORIZED", "INT_16, VECTORIZED"})
    void valuesMarkersAndStartEqualMnes(String type, String orientation) throws Exception {
        Path header = write(type, orientation, START + "Mk2=Stimulus,S  1,101,1,0\nMk3=Comment,a\\1 b,501,250,0\n");
        Contents read = Contents.of(header, "input.auxiliary=keep");
        assertThat(read.names()).containsExactly("Fp1", "O2", "VEOG");
        assertThat(read.notes()).contains("not EEG: GSR");
        StringBuilder ours =
                new StringBuilder(read.format().rateHz() + " " + read.start().toEpochMilli() + "\n");
        read.annotations()
                .forEach(note ->
                        ours.append(note.onsetSeconds() + " " + note.durationSeconds() + " " + note.text() + "\n"));
        ByteBuffer values = ByteBuffer.allocate(8 * 3 * SAMPLES);
        read.rows().forEach(values.asDoubleBuffer()::put);
        assertThat(Python.run("""
                import sys, mne, numpy as np
                raw = mne.io.read_raw_brainvision(sys.argv[1], verbose='ERROR')
                ours = np.fromfile(sys.argv[2], '>f8').reshape(-1, 3)
                np.testing.assert_allclose(ours, raw.get_data(['Fp1', 'O2', 'VEOG']).T * 1e6, 0, 1e-3)
                print(raw.info['sfreq'], round(1000 * raw.info['meas_date'].timestamp()))
                for note in raw.annotations:
                    if not note['description'].startswith('New Segment'):
                        print(note['onset'], note['duration'], note['description'])
                """, header, Files.write(folder.resolve("ours"), values.array())))
                .isEqualToIgnoringNewLines(ours.toString());
    }

    @Test
    void aDatedPauseIsAGapAndAnUndatedOneRestartsTheStages() throws IOException {
        Contents read = Contents.of(
                write(
                        "INT_16",
                        "MULTIPLEXED",
                        START
                                + "Mk2=New Segment,,501,1,0,20240305102033250000\nMk3=Stimulus,S  1,601,1,0\nMk4=New Segment,,901,1,0\n"));
        assertThat(read.gaps()).containsExactly("500+1000");
        assertThat(read.annotations()).contains(new Annotation(3.2, 0.002, "Stimulus/S  1"));
        assertThat(read.flagged(0, Flags.RESTART)).containsExactly(900);
    }

    @Test
    void renamedFilesAreFoundAndAbsentOnesAreNamed() throws IOException {
        Path header = Files.move(write("INT_16", "MULTIPLEXED", START), folder.resolve("night.vhdr"));
        Path data = Files.move(folder.resolve("a.eeg"), folder.resolve("night.eeg"));
        Files.delete(folder.resolve("a.vmrk"));
        assertThat(Contents.of(header).notes()).contains("\"night.eeg\" is read in its place", "marker file");
        assertThatThrownBy(() -> Contents.of(data)).hasMessageContaining("name " + header);
        Files.delete(data);
        assertThatThrownBy(() -> Contents.of(header)).hasMessageContaining("\"a.eeg\", which is not beside it");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "=BINARY|=ASCII|only BINARY",
                "Channels=4|Channels=5|claims 5 channels and lists 4",
                "0.5,|0,5,|Ch1 is",
                "=2000|=fast|SamplingInterval",
                "=2000|=0|outside the limits",
                "Codepage=UTF-8|DataPoints=40001|cannot be told apart"
            })
    void aDoubtfulHeaderIsRefused(String sound, String doubtful, String cause) throws IOException {
        Path header = write("INT_16", "VECTORIZED", START);
        Files.writeString(header, Files.readString(header).replace(sound, doubtful));
        assertThatThrownBy(() -> Contents.of(header))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aVAmpsSpareColumnIsLeftOutAsMneDoes() throws Exception {
        Path header = write("IEEE_FLOAT_32", "MULTIPLEXED", START);
        Path amp = Files.writeString(
                folder.resolve("a.ahdr"),
                Files.readString(header)
                        .replace("Data Exchange", "V-Amp Data")
                        .replace("Channels=4", "Channels=3")
                        .replaceFirst("Ch4=.*", ""));

        Contents read = Contents.of(amp);

        assertThat(read.channel(0)).containsExactly(Contents.of(header).channel(0));
        assertThat(Python.run("""
                import sys, mne
                print(mne.io.read_raw_brainvision(sys.argv[1], verbose='ERROR').n_times)
                """, amp).strip()).isEqualTo("" + read.rows().size());
    }

    @Test
    void aVectorizedFileThatIsCutOnAWholeSampleIsRefused() throws IOException {
        Path header = write("IEEE_FLOAT_32", "VECTORIZED", START);
        int refused = 0;
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            ByteBuffer data = ByteBuffer.allocate(16 * 500).order(ByteOrder.LITTLE_ENDIAN);
            for (int c = 0; c < 4; c++) {
                random.doubles(500, -10, 10).forEach(uv -> data.putFloat((float) uv));
                float offset = random.nextFloat(-3000, 3000);
                for (int at = 2000 * c; at < data.position(); at += 4) {
                    data.putFloat(at, data.getFloat(at) + offset);
                }
            }
            Files.write(folder.resolve("a.eeg"), data.array());
            assertThat(Contents.of(header).notes()).contains("no DataPoints");
            Files.write(folder.resolve("a.eeg"), Arrays.copyOf(data.array(), 16 * random.nextInt(400, 499)));
            try {
                assertThat(Contents.of(header).notes()).contains("no DataPoints");
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("run on into each other");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(45);

        Path marked = write("INT_16", "VECTORIZED", START + "Mk2=Stimulus,S  1,40100,1,0\n");
        assertThatThrownBy(() -> Contents.of(marked)).hasMessageContaining("markers beyond");
    }

    private Path write(String type, String orientation, String markers) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(4 * SAMPLES * (type.equals("INT_16") ? 2 : 4))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < 4 * SAMPLES; i++) {
            int value = orientation.equals("VECTORIZED")
                    ? EdfSample.stored(i / SAMPLES, i % SAMPLES)
                    : EdfSample.stored(i % 4, i / 4);
            switch (type) {
                case "INT_16" -> data.putShort((short) value);
                case "INT_32" -> data.putInt(value);
                default -> data.putFloat(value / 4f);
            }
        }
        Files.write(folder.resolve("a.eeg"), data.array());
        Files.writeString(
                folder.resolve("a.vmrk"),
                "Brain Vision Data Exchange Marker File, Version 1.0\n[Common Infos]\nCodepage=UTF-8\n[Marker Infos]\n"
                        + markers);
        return Files.writeString(folder.resolve("a.vhdr"), """
                Brain Vision Data Exchange Header File Version 1.0
                [Common Infos]
                Codepage=UTF-8
                DataFile=a.eeg
                MarkerFile=a.vmrk
                DataFormat=BINARY
                DataOrientation=%s
                NumberOfChannels=4
                SamplingInterval=2000
                [Binary Infos]
                BinaryFormat=%s
                [Channel Infos]
                ; Name, reference, resolution, unit
                Ch1=Fp1,,0.5,µV
                Ch2=VEOG,,0.1,
                Ch3=GSR,,1,µS
                Ch4=O2,,0.0001,mV
                """.formatted(orientation, type));
    }
}
