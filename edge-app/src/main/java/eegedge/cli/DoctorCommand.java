package eegedge.cli;

import eegedge.config.Config;
import eegedge.doctor.Diagnosis;
import eegedge.doctor.Doctor;
import eegedge.error.InputException;
import java.io.PrintWriter;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "doctor",
        header = "Says why the device will not work, and the cure.",
        description = "It needs the board to itself, so stop the service first. It exits with 0 unless a check fails;"
                + " warnings do not count.",
        sortOptions = false)
final class DoctorCommand implements Callable<Integer> {
    @Option(
            names = "--impedance",
            description = "Measure each electrode, with a current of 6 nA for 7 s. The device must be on its battery.")
    private boolean impedance;

    @Option(
            names = "--max-kohm",
            paramLabel = "N",
            description = "With --impedance, warn of an electrode above this. Default: ${DEFAULT-VALUE}.")
    private double mostKilohms = 100;

    @Option(names = "--panel", description = "Flash the light, sound the buzzer, and wait for a press of the button.")
    private boolean panel;

    @Option(names = "--json", description = "Write JSON to standard output, and the table to standard error.")
    private boolean json;

    @Mixin
    private FilingOptions filing;

    @Mixin
    private DeviceOptions settings;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        Config config = filing.applyTo(settings.load());
        if (!Double.isFinite(mostKilohms) || mostKilohms <= 0) {
            throw new InputException("--max-kohm must be a number above 0");
        }
        PrintWriter out = spec.commandLine().getOut();
        Diagnosis diagnosis = Doctor.examine(
                config,
                impedance ? OptionalDouble.of(1000 * mostKilohms) : OptionalDouble.empty(),
                panel,
                json ? spec.commandLine().getErr() : out);
        if (json) {
            out.append(diagnosis.json()).flush();
        }
        return diagnosis.passed() ? 0 : 1;
    }
}
