package eegedge.summary.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.feature.FeatureKeys;
import eegedge.feature.Features;
import eegedge.output.StreamInfo;
import eegedge.pipeline.PipelineKeys;
import eegedge.pipeline.StageTable;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Names all that would move a summary's figures although the wearer had not changed. */
public final class Method {
    /** Raise it with any change to the code or the weights that moves the figures. MethodTest fails until then. */
    static final int REVISION = 3;

    /** A summary weighs every window, whatever the cut. The pair is taken as it was found. */
    private static final List<Key<?>> WITHOUT_EFFECT = List.of(FeatureKeys.MAX_RISK, FeatureKeys.ASYMMETRY_PAIR);

    private Method() {}

    /** The revision, and a checksum of the rate, the channels, the chain and those of its settings that are not the defaults. */
    public static String of(Config config, StreamInfo stream) {
        Stream<Key<?>> ofStages = StageTable.TYPES.stream()
                .filter(type -> stream.stages().contains(type.name()))
                .flatMap(type -> Stream.of(type, type.traits().predecessor()))
                .flatMap(type -> type == null ? Stream.empty() : type.keys().stream());
        String settings = Stream.concat(ofStages, PipelineKeys.KEYS.stream())
                .filter(key -> !WITHOUT_EFFECT.contains(key) && !config.get(key).equals(key.defaultValue()))
                .map(key -> key.name() + "=" + config.get(key))
                .distinct()
                .sorted()
                .collect(Collectors.joining(";"));
        CRC32 checksum = new CRC32();
        checksum.update(List.of(
                        Math.round(stream.output().rateHz()),
                        stream.output().channelNames(),
                        Features.asymmetryPair(config, stream.output()),
                        stream.stages(),
                        settings)
                .toString()
                .getBytes(UTF_8));
        return REVISION + "-" + HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
