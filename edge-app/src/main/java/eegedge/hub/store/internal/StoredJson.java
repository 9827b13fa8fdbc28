package eegedge.hub.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import eegedge.error.DeviceException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** JSON as the store holds it: as text or, for features, as a zlib stream with a preset dictionary. */
final class StoredJson {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    /** Stored rows depend on every byte of it. Another would have to be chosen by the checksum in zlib's header. */
    private static final byte[] DICTIONARY =
            ("\"quality\":\"bad\",\"reasons\":[\"lead_off\",\"no_eeg\",\"muscle\"]null,"
                            + "\"quality\":\"corrected\",\"reasons\":[\"blink\",\"corrected\"],"
                            + "{\"v\":1,\"stream\":\"\",\"seq\":,\"first_sample\":,\"t\":17,\"clock_synced\":true,\"window_s\":2,"
                            + "\"asymmetry\":-0.,\"heart_bpm\":null,\"channels\":[{\"name\":\"Fp1\",\"alpha_uv2\":,\"alpha_rel\":0.,"
                            + "\"alpha_peak_hz\":null,\"bands_uv2\":{\"delta\":,\"theta\":,\"alpha\":,\"beta\":,\"gamma\":},"
                            + "\"blinks_per_min\":0,\"quality\":\"good\",\"reasons\":[],\"withheld\":[]},{\"name\":\"")
                    .getBytes(UTF_8);

    private StoredJson() {}

    /** A missing node for null. */
    static JsonNode parse(@Nullable String text) {
        try {
            return text == null ? MissingNode.getInstance() : MAPPER.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] pack(JsonNode body) {
        Deflater deflater = new Deflater();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        deflater.setDictionary(DICTIONARY);
        deflater.setInput(body.toString().getBytes(UTF_8));
        deflater.finish();
        byte[] piece = new byte[1024];
        while (!deflater.finished()) {
            packed.write(piece, 0, deflater.deflate(piece));
        }
        deflater.end();
        return packed.toByteArray();
    }

    static JsonNode unpack(byte[] packed) {
        Inflater inflater = new Inflater();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        inflater.setInput(packed);
        byte[] piece = new byte[4096];
        try {
            while (!inflater.finished()) {
                if (inflater.needsDictionary()) {
                    inflater.setDictionary(DICTIONARY);
                } else if (inflater.needsInput()) {
                    throw new DataFormatException("it is cut short");
                }
                text.write(piece, 0, inflater.inflate(piece));
            }
        } catch (DataFormatException e) {
            throw new DeviceException("a window of features in the store is damaged: " + e.getMessage(), e);
        } finally {
            inflater.end();
        }
        return parse(text.toString(UTF_8));
    }
}
