package eegedge.hub.setup.internal;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.util.IPAddress;

/** A certificate and its key, both as PEM. One of a certificate authority can issue the broker's. */
record Authority(String certificate, String key) {
    private static final Duration AUTHORITY_LIFE = Duration.ofDays(20 * 365L);
    private static final Duration BROKER_LIFE = Duration.ofDays(825);
    /** A Pi without a clock is behind by as long as it was off, and must still accept a new certificate. */
    private static final Duration BACKDATING = Duration.ofDays(365);

    private static final int SERIAL_BITS = 127;

    static Authority create() throws IOException {
        try {
            KeyPair keys = newKeys();
            X500Name name = name("eeg-hub-ca");
            X509v3CertificateBuilder builder = builder(name, name, keys, AUTHORITY_LIFE)
                    .addExtension(Extension.basicConstraints, true, new BasicConstraints(0))
                    .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign | KeyUsage.cRLSign));
            return signed(builder, keys.getPrivate(), keys);
        } catch (GeneralSecurityException | OperatorCreationException e) {
            throw new IOException("the authority cannot be made: " + e.getMessage(), e);
        }
    }

    /** For a server of these names or addresses. */
    Authority issue(List<String> hosts) throws IOException {
        try {
            X509CertificateHolder own = parse(certificate, X509CertificateHolder.class);
            KeyPair keys = newKeys();
            GeneralName[] names = hosts.stream()
                    .distinct()
                    .map(host -> new GeneralName(
                            IPAddress.isValid(host) ? GeneralName.iPAddress : GeneralName.dNSName, host))
                    .toArray(GeneralName[]::new);
            X509v3CertificateBuilder builder = builder(own.getSubject(), name("eeg-hub-broker"), keys, BROKER_LIFE)
                    .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                    .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature))
                    .addExtension(
                            Extension.extendedKeyUsage, false, new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth))
                    .addExtension(Extension.subjectAlternativeName, false, new GeneralNames(names))
                    .addExtension(
                            Extension.authorityKeyIdentifier,
                            false,
                            new JcaX509ExtensionUtils().createAuthorityKeyIdentifier(own.getSubjectPublicKeyInfo()));
            PrivateKeyInfo signer = parse(key, PrivateKeyInfo.class);
            return signed(
                    builder,
                    new JcaPEMKeyConverter()
                            .setAlgorithmMapping(signer.getPrivateKeyAlgorithm().getAlgorithm(), "EC")
                            .getPrivateKey(signer),
                    keys);
        } catch (GeneralSecurityException | OperatorCreationException e) {
            throw new IOException("the broker's certificate cannot be made: " + e.getMessage(), e);
        }
    }

    static Instant endOf(String certificate) throws IOException {
        return parse(certificate, X509CertificateHolder.class).getNotAfter().toInstant();
    }

    @Override
    public String toString() {
        return certificate;
    }

    private static KeyPair newKeys() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"));
        return generator.generateKeyPair();
    }

    private static X500Name name(String common) {
        return new X500NameBuilder().addRDN(BCStyle.CN, common).build();
    }

    private static X509v3CertificateBuilder builder(X500Name issuer, X500Name subject, KeyPair keys, Duration life)
            throws GeneralSecurityException, IOException {
        SubjectPublicKeyInfo key =
                SubjectPublicKeyInfo.getInstance(keys.getPublic().getEncoded());
        return new X509v3CertificateBuilder(
                        issuer,
                        new BigInteger(SERIAL_BITS, new SecureRandom()),
                        Date.from(Instant.now().minus(BACKDATING)),
                        Date.from(Instant.now().plus(life)),
                        subject,
                        key)
                .addExtension(
                        Extension.subjectKeyIdentifier,
                        false,
                        new JcaX509ExtensionUtils().createSubjectKeyIdentifier(key));
    }

    private static Authority signed(X509v3CertificateBuilder builder, PrivateKey signer, KeyPair keys)
            throws OperatorCreationException, IOException {
        return new Authority(
                pem(builder.build(new JcaContentSignerBuilder("SHA256withECDSA").build(signer))),
                pem(new JcaPKCS8Generator(keys.getPrivate(), null)));
    }

    private static String pem(Object content) throws IOException {
        StringWriter text = new StringWriter();
        try (JcaPEMWriter out = new JcaPEMWriter(text)) {
            out.writeObject(content);
        }
        return text.toString();
    }

    private static <T> T parse(String pem, Class<T> type) throws IOException {
        try (PEMParser in = new PEMParser(new StringReader(pem))) {
            Object content = in.readObject();
            if (!type.isInstance(content)) {
                throw new IOException("a certificate or a key is not as hub init wrote it");
            }
            return type.cast(content);
        }
    }
}
