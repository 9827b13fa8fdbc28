package eegedge.cli;

import eegedge.mqtt.EmbeddedBroker;
import eegedge.os.RealTime;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Random;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;

/** A short life of clean and of the service. The build notes the classes that it loads, and Java archives those. */
final class Warming {
    private Warming() {}

    /** Takes the profile to run, and a folder for its state. */
    public static void main(String[] args) throws IOException, GeneralSecurityException {
        cleanNoise(Path.of(args[1]));
        SSLEngine tls = SSLContext.getDefault().createSSLEngine();
        tls.setUseClientMode(true);
        tls.wrap(ByteBuffer.allocate(0), ByteBuffer.allocate(tls.getSession().getPacketBufferSize()));
        RealTime.release();
        EmbeddedBroker broker = EmbeddedBroker.start(0);
        Main.main(new String[] {
            "run",
            "--config",
            args[0],
            "--state-dir",
            args[1],
            "--broker",
            broker.url(),
            "--source",
            "sim",
            "--speed",
            "1000",
            "--duration",
            "40"
        });
    }

    private static void cleanNoise(Path folder) throws IOException {
        Random random = new Random(0);
        StringBuilder table = new StringBuilder("Fp1,Fp2,O1,O2\n");
        for (int value = 1; value <= 4 * 250 * 20; value++) {
            table.append(random.nextInt(40)).append(value % 4 == 0 ? '\n' : ',');
        }
        Path csv = Files.writeString(folder.resolve("noise.csv"), table);
        Path edf = folder.resolve("noise.edf");
        clean(csv, "--rate", 250, "-o", edf);
        clean(edf, "-o", edf + ".bdf", "--features", edf + ".features", "--summary", edf + ".summary");
    }

    private static void clean(Object... words) {
        String[] args = Stream.concat(Stream.of("clean"), Stream.of(words))
                .map(String::valueOf)
                .toArray(String[]::new);
        if (Main.execute(args) != 0) {
            throw new IllegalStateException("clean failed");
        }
    }
}
