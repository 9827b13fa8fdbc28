package eegedge.os;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Readings of this process and machine. NaN means that the system does not say. */
public final class Gauges {
    private static final Pattern RESIDENT_KIB = Pattern.compile("VmRSS:\\s*(\\d+)");
    private static final Pattern MILLIDEGREES = Pattern.compile("^(-?\\d+)");

    private Gauges() {}

    public static double heapMegabytes() {
        Runtime runtime = Runtime.getRuntime();
        return (runtime.totalMemory() - runtime.freeMemory()) / 1e6;
    }

    public static double residentMegabytes() {
        return read("/proc/self/status", RESIDENT_KIB) * 1024 / 1e6;
    }

    public static double socCelsius() {
        return read("/sys/class/thermal/thermal_zone0/temp", MILLIDEGREES) / 1000;
    }

    private static double read(String file, Pattern number) {
        try {
            Matcher match = number.matcher(Files.readString(Path.of(file)));
            return match.find() ? Double.parseDouble(match.group(1)) : Double.NaN;
        } catch (IOException absent) {
            return Double.NaN;
        }
    }
}
