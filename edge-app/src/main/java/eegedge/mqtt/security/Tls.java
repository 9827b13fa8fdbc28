package eegedge.mqtt.security;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.error.InputException;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Builds the TLS settings from PEM files. */
public final class Tls {
    /** The key store lives only in memory. */
    private static final char[] NO_PASSWORD = {};

    private Tls() {}

    public static SSLContext context(Config config) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(identity(config), trust(config), null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new InputException(
                    "TLS cannot be set up (" + e.getMessage() + "); check mqtt.ca_file, cert_file and key_file", e);
        }
    }

    /** Those in the file that a key names, if it names one. */
    public static List<Certificate> certificates(Config config, Key<String> file) {
        return config.get(file).isEmpty() ? List.of() : read(config, file).certificates();
    }

    private static TrustManager @Nullable [] trust(Config config) throws GeneralSecurityException, IOException {
        if (config.get(SecurityKeys.CA_FILE).isEmpty()) {
            return null;
        }
        KeyStore store = emptyStore();
        for (Certificate authority : read(config, SecurityKeys.CA_FILE).certificates()) {
            store.setCertificateEntry("authority" + store.size(), authority);
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return factory.getTrustManagers();
    }

    private static KeyManager @Nullable [] identity(Config config) throws GeneralSecurityException, IOException {
        boolean hasKeyFile = !config.get(SecurityKeys.KEY_FILE).isEmpty();
        if (config.get(SecurityKeys.CERT_FILE).isEmpty()) {
            if (hasKeyFile) {
                throw new InputException("mqtt.key_file is set without its certificate; set mqtt.cert_file too");
            }
            return null;
        }
        List<Certificate> chain = read(config, SecurityKeys.CERT_FILE).certificates();
        PrivateKey key = read(config, hasKeyFile ? SecurityKeys.KEY_FILE : SecurityKeys.CERT_FILE)
                .privateKeyOf(chain.get(0).getPublicKey());
        KeyStore store = emptyStore();
        store.setKeyEntry("device", key, NO_PASSWORD, chain.toArray(Certificate[]::new));
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, NO_PASSWORD);
        return factory.getKeyManagers();
    }

    private static PemFile read(Config config, Key<String> key) {
        String name = config.get(key);
        return new PemFile(key.name() + " " + name, new String(SecretFiles.read(key, name), ISO_8859_1));
    }

    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        return store;
    }
}
