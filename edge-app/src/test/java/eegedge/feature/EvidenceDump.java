package eegedge.feature;

import eegedge.config.Config;
import eegedge.config.ConfigReader;
import eegedge.config.Key;
import eegedge.dsp.internal.network.RiskNetwork;
import eegedge.dsp.spectrum.Welch;
import eegedge.frontend.Channel;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineKeys;
import eegedge.pipeline.PipelineListener;
import eegedge.pipeline.StageTable;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Serves tools/fit-verdicts: it runs mixtures through the pipeline, and gives each window's evidence and true errors. */
final class EvidenceDump {
    private static final List<String> LINEAR = List.of("notch", "bandpass", "reference");
    private static final ConfigReader READER =
            new ConfigReader(Stream.<Key<?>>concat(StageTable.keys().stream(), PipelineKeys.KEYS.stream())
                    .toList());

    private EvidenceDump() {}

    public static void main(String[] arguments) throws IOException {
        serve(System.in, System.out);
    }

    /**
     * It opens with the size of the evidence. A request is the settings, the names, the rate, the length, the mixture and its
     * EEG; empty settings end them. An answer is a count of rows, each a window, a channel, six errors in dB, five
     * true powers and the evidence.
     */
    static void serve(InputStream requests, OutputStream answers) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(requests));
        answers.write(
                ByteBuffer.allocate(Integer.BYTES).putInt(RiskNetwork.EVIDENCE).array());
        answers.flush();
        for (String settings = in.readUTF(); !settings.isEmpty(); settings = in.readUTF()) {
            Config config = Config.DEFAULTS;
            for (String assignment : settings.split(";", -1)) {
                config = READER.assign(config, assignment);
            }
            List<Channel> channels = Stream.of(in.readUTF().split(",", -1))
                    .map(Channel::nanovolts)
                    .toList();
            StreamFormat format = new StreamFormat("fit", in.readDouble(), channels);
            int length = in.readInt();
            List<float[]> rows = rows(config, format, read(in, format, length), read(in, format, length));
            ByteBuffer answer = ByteBuffer.allocate(Integer.BYTES
                    + rows.stream().mapToInt(row -> Float.BYTES * row.length).sum());
            rows.forEach(answer.putInt(rows.size()).asFloatBuffer()::put);
            answers.write(answer.array());
            answers.flush();
        }
    }

    private static SampleBlock read(DataInputStream in, StreamFormat format, int length) throws IOException {
        SampleBlock nanovolts = new SampleBlock(format.channelCount(), length);
        nanovolts.length = length;
        for (int[] counts : nanovolts.counts) {
            ByteBuffer.wrap(in.readNBytes(Integer.BYTES * length)).asIntBuffer().get(counts);
        }
        return nanovolts;
    }

    private static List<float[]> rows(Config config, StreamFormat format, SampleBlock mixture, SampleBlock eeg) {
        List<String> linear =
                config.get(StageTable.STAGES).stream().filter(LINEAR::contains).toList();
        List<FeatureWindow> truths = new ArrayList<>();
        run(
                config.with(StageTable.STAGES, linear.isEmpty() ? List.of("none") : linear),
                format,
                eeg,
                window -> truths.add(window.copy()));
        List<float[]> rows = new ArrayList<>();
        run(config, format, mixture, window -> {
            int second = (int) Math.round(window.firstSample / format.rateHz());
            for (int channel = 0; channel < format.channelCount(); channel++) {
                ChannelFeatures own = window.channels.get(channel);
                ChannelFeatures truth = truths.get(second).channels.get(channel);
                if (own.evidence.written() > 0 && truth.quality != Quality.BAD) {
                    rows.add(row(second, channel, own, truth, window.binHz));
                }
            }
        });
        return rows;
    }

    private static float[] row(int second, int channel, ChannelFeatures own, ChannelFeatures truth, double binHz) {
        if (own.evidence.written() != RiskNetwork.EVIDENCE) {
            throw new IllegalStateException("set RiskNetwork.EVIDENCE to " + own.evidence.written());
        }
        float[] row = new float[2 + RiskNetwork.VALUES + RiskNetwork.BANDS + RiskNetwork.EVIDENCE];
        row[0] = second;
        row[1] = channel;
        int at = 2;
        for (Band band : BandMeter.BANDS) {
            row[at++] = errorDb(own, truth, band, band, binHz);
        }
        row[at++] =
                errorDb(own, truth, Band.ALPHA, Band.ALPHA, binHz) - errorDb(own, truth, Band.DELTA, Band.GAMMA, binHz);
        for (Band band : BandMeter.BANDS) {
            row[at++] = (float) Welch.bandPower(truth.spectrumUv2PerHz, binHz, band.lowHz, band.highHz);
        }
        for (double value : own.evidence.values) {
            row[at++] = (float) value;
        }
        return row;
    }

    private static float errorDb(ChannelFeatures own, ChannelFeatures truth, Band from, Band to, double binHz) {
        double ownPower = Welch.bandPower(own.spectrumUv2PerHz, binHz, from.lowHz, to.highHz);
        double truePower = Welch.bandPower(truth.spectrumUv2PerHz, binHz, from.lowHz, to.highHz);
        return (float) (10 * Math.log10(ownPower / truePower));
    }

    private static void run(Config config, StreamFormat format, SampleBlock samples, Consumer<FeatureWindow> windows) {
        Pipeline pipeline = new Pipeline(config, format, new PipelineListener() {
            @Override
            public void features(FeatureWindow window) {
                windows.accept(window);
            }
        });
        pipeline.accept(samples);
        pipeline.flush();
    }
}
