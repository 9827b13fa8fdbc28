package eegedge.quality;

import eegedge.config.Key;
import java.util.List;

/** The limits beyond which samples are flagged. */
public final class QualityKeys {
    public static final Key<Double> FLAT_UV = Key.number(
            "quality.flat_uv", 1.5, 0, 100, "An input that stays within this range for half a second is flat.");
    public static final Key<Double> STEP_UV = Key.number(
            "quality.step_uv",
            2000,
            100,
            1e7,
            "A change of the input by this much within 0.1 s is movement, and restarts the filters.");
    public static final Key<Double> MAINS_UV =
            Key.number("quality.mains_uv", 20, 1, 1e7, "The most mains (rms) that may be left after the stages.");
    public static final Key<Double> MUSCLE_UV =
            Key.number("quality.muscle_uv", 28, 1, 1e7, "Activity above 30 Hz (rms) beyond this is always muscle.");
    public static final Key<Double> MUSCLE_RATIO = Key.number(
            "quality.muscle_ratio", 3.5, 1.5, 1000, "So is a burst of this many times the channel's usual level.");
    public static final Key<Double> MOVEMENT_UV = Key.number(
            "quality.movement_uv",
            250,
            10,
            1e7,
            "A swing below 5 Hz beyond this, left after the stages, is always movement. Raise it for deep sleep.");
    public static final Key<Double> MOVEMENT_RATIO = Key.number(
            "quality.movement_ratio", 8, 4, 1000, "So is a swing of this many times the channel's usual rms.");

    public static final List<Key<?>> KEYS =
            List.of(FLAT_UV, STEP_UV, MAINS_UV, MUSCLE_UV, MUSCLE_RATIO, MOVEMENT_UV, MOVEMENT_RATIO);

    private QualityKeys() {}
}
