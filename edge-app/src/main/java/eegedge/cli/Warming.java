package eegedge.cli;

import eegedge.mqtt.EmbeddedBroker;
import eegedge.os.RealTime;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;

/** A short life of the service. The build notes the classes that it loads, and the launcher has Java archive those. */
final class Warming {
    private Warming() {}

    /** Takes the profile to run, and a folder for its state. */
    public static void main(String[] args) throws IOException, GeneralSecurityException {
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
}
