package eegedge.lsl.internal;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import eegedge.error.DeviceException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One stream that is offered. liblsl queues for each consumer, and drops a slow one's oldest samples. */
final class Outlet implements AutoCloseable {
    /** For an irregular stream, liblsl takes this as hundreds of samples. */
    private static final int BUFFER_SECONDS = 60;

    private final LibLsl library;
    private final Pointer outlet;
    private final Optional<OutletSockets> sockets;

    /** A channel, in the terms of XDF's metadata. The unit may be empty. */
    record Column(String label, String type, String unit) {}

    /**
     * Offers the stream.
     *
     * @param rateHz 0 for an irregular one
     * @param acquisition what is said of the device
     */
    Outlet(
            Lsl lsl,
            String name,
            String type,
            double rateHz,
            int format,
            List<Column> columns,
            Map<String, String> acquisition) {
        library = lsl.library;
        // A consumer that has lost a stream looks for the same source again.
        Pointer info = made(
                library.lsl_create_streaminfo(name, type, columns.size(), rateHz, format, "eeg-edge:" + name), name);
        try {
            describe(library.lsl_get_desc(info), columns, acquisition);
            outlet = made(library.lsl_create_outlet(info, 0, BUFFER_SECONDS), name);
        } finally {
            library.lsl_destroy_streaminfo(info);
        }
        sockets = Linux.INSTANCE.map(libc -> new OutletSockets(libc, lsl.takeXml(library.lsl_get_info(outlet))));
        try {
            if (lsl.loopback != null) {
                sockets.orElseThrow().tieToLoopback();
            }
        } catch (DeviceException e) {
            close();
            throw e;
        }
    }

    /** Takes one sample after another, each with all its channels. Returns whether they were taken. */
    boolean push(double[] values, double[] stampsSeconds) {
        return library.lsl_push_chunk_dtn(outlet, values, new NativeLong(values.length), stampsSeconds) == 0;
    }

    boolean push(String text, double stampSeconds) {
        return library.lsl_push_sample_strt(outlet, new String[] {text.replace('\0', ' ')}, stampSeconds) == 0;
    }

    boolean hasConsumers() {
        return library.lsl_have_consumers(outlet) != 0;
    }

    @Override
    public void close() {
        sockets.ifPresent(OutletSockets::hangUp);
        library.lsl_destroy_outlet(outlet);
    }

    private void describe(Pointer description, List<Column> columns, Map<String, String> acquisition) {
        Pointer channels = library.lsl_append_child(description, "channels");
        for (Column column : columns) {
            Pointer channel = library.lsl_append_child(channels, "channel");
            library.lsl_append_child_value(channel, "label", column.label);
            library.lsl_append_child_value(channel, "type", column.type);
            library.lsl_append_child_value(channel, "unit", column.unit);
        }
        Pointer device = library.lsl_append_child(description, "acquisition");
        acquisition.forEach((field, value) -> library.lsl_append_child_value(device, field, value));
        // This keeps pyxdf from spreading the samples evenly across a gap.
        library.lsl_append_child_value(
                library.lsl_append_child(description, "synchronization"), "can_drop_samples", "true");
    }

    private static Pointer made(@Nullable Pointer made, String name) {
        if (made == null) {
            throw new DeviceException("liblsl could not create the stream " + name + "; check that its ports are free");
        }
        return made;
    }
}
