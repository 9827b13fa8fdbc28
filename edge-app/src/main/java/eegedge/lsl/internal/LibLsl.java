package eegedge.lsl.internal;

import com.sun.jna.Library;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The calls of liblsl's C interface that are used, as its headers of version 1.16 declare them. */
interface LibLsl extends Library {
    int FORMAT_DOUBLE = 2;
    int FORMAT_STRING = 3;

    double lsl_local_clock();

    @Nullable
    Pointer lsl_create_streaminfo(String name, String type, int channels, double rateHz, int format, String sourceId);

    void lsl_destroy_streaminfo(Pointer info);

    String lsl_get_name(Pointer info);

    Pointer lsl_get_xml(Pointer info);

    void lsl_destroy_string(Pointer text);

    Pointer lsl_get_desc(Pointer info);

    Pointer lsl_append_child(Pointer element, String name);

    void lsl_append_child_value(Pointer element, String name, String value);

    @Nullable
    Pointer lsl_create_outlet(Pointer info, int chunkSamples, int bufferSeconds);

    void lsl_destroy_outlet(Pointer outlet);

    Pointer lsl_get_info(Pointer outlet);

    int lsl_have_consumers(Pointer outlet);

    int lsl_push_chunk_dtn(Pointer outlet, double[] values, NativeLong count, double[] stamps);

    int lsl_push_sample_strt(Pointer outlet, String[] values, double stamp);

    int lsl_resolve_all(Pointer[] found, int capacity, double waitSeconds);

    @Nullable
    Pointer lsl_create_inlet(Pointer info, int bufferSeconds, int chunkSamples, int recover);

    void lsl_destroy_inlet(Pointer inlet);

    Pointer lsl_get_fullinfo(Pointer inlet, double timeoutSeconds, int[] error);

    void lsl_open_stream(Pointer inlet, double timeoutSeconds, int[] error);

    double lsl_time_correction(Pointer inlet, double timeoutSeconds, int[] error);

    NativeLong lsl_pull_chunk_d(
            Pointer inlet,
            double[] values,
            double[] stamps,
            NativeLong valueCount,
            NativeLong stampCount,
            double timeoutSeconds,
            int[] error);
}
