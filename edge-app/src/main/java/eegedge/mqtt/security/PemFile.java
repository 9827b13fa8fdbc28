package eegedge.mqtt.security;

import eegedge.error.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The certificates and the key in a PEM file, as OpenSSL writes them. */
final class PemFile {
    private static final Pattern CERTIFICATE = Pattern.compile("-----BEGIN CERTIFICATE-----([^-]*)-----END");
    private static final Pattern KEY = Pattern.compile("-----BEGIN (RSA |EC )?PRIVATE KEY-----([^-]*)-----END");
    private static final int SEQUENCE = 0x30;
    private static final int OCTET_STRING = 0x04;
    private static final byte[] VERSION_0 = {0x02, 0x01, 0x00};

    private final String name;
    private final String text;

    PemFile(String name, String text) {
        this.name = name;
        this.text = text;
    }

    List<Certificate> certificates() {
        List<Certificate> certificates = new ArrayList<>();
        try {
            CertificateFactory factory = CertificateFactory.getInstance("X.509");
            for (Matcher block = CERTIFICATE.matcher(text); block.find(); ) {
                certificates.add(factory.generateCertificate(
                        new ByteArrayInputStream(Base64.getMimeDecoder().decode(block.group(1)))));
            }
        } catch (CertificateException | IllegalArgumentException e) {
            throw new InputException(name + " holds a damaged certificate; copy the file again", e);
        }
        if (certificates.isEmpty()) {
            throw new InputException(name + " holds no certificate; it must be PEM text with BEGIN CERTIFICATE");
        }
        return certificates;
    }

    PrivateKey privateKeyOf(PublicKey certified) {
        Matcher block = KEY.matcher(text);
        if (!block.find()) {
            throw new InputException(
                    text.contains("ENCRYPTED")
                            ? name + " is locked by a passphrase; unlock it with openssl pkey -in OLD -out NEW"
                            : name + " holds no private key; set mqtt.key_file to PEM text with BEGIN PRIVATE KEY");
        }
        String mismatch = name + " is not the key of mqtt.cert_file; use the key that the certificate was made for";
        try {
            byte[] der = Base64.getMimeDecoder().decode(block.group(2));
            PrivateKey key = KeyFactory.getInstance(certified.getAlgorithm())
                    .generatePrivate(new PKCS8EncodedKeySpec(block.group(1) == null ? der : pkcs8(der, certified)));
            if (!arePair(key, certified)) {
                throw new InputException(mismatch);
            }
            return key;
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new InputException(mismatch, e);
        }
    }

    /** Java reads only PKCS #8, which is the older RSA or EC form after the algorithm that the public key names. */
    private static byte[] pkcs8(byte[] olderForm, PublicKey certified) {
        byte[] publicDer = certified.getEncoded();
        int start = 2 + (publicDer[1] < 0 ? publicDer[1] & 0x7F : 0);
        byte[] algorithm = Arrays.copyOfRange(publicDer, start, start + 2 + publicDer[start + 1]);
        return der(SEQUENCE, VERSION_0, algorithm, der(OCTET_STRING, olderForm));
    }

    private static byte[] der(int tag, byte[]... parts) {
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        if (length > 0xFF) {
            out.write(0x82);
            out.write(length >> 8);
        } else if (length > 0x7F) {
            out.write(0x81);
        }
        out.write(length);
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    private static boolean arePair(PrivateKey key, PublicKey certified) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (key.getAlgorithm()) {
                    case "RSA", "RSASSA-PSS" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> key.getAlgorithm();
                });
        signature.initSign(key);
        signature.update(VERSION_0);
        byte[] signed = signature.sign();
        signature.initVerify(certified);
        signature.update(VERSION_0);
        return signature.verify(signed);
    }
}
