package eegedge.cli;

import eegedge.config.internal.Enrolment;
import eegedge.enrol.internal.BootPartition;
import eegedge.enrol.internal.Installer;
import eegedge.error.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "enrol", description = "Installs a file from hub enrol, checks the device and starts the service.")
final class EnrolCommand extends SpeakingCommand implements Callable<Integer> {

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The enrolment.")
    private @Nullable Path file;

    @Option(
            names = "--dir",
            paramLabel = "FOLDER",
            description = "Write only into this folder, and start nothing. Default: the installed system.")
    private @Nullable Path folder;

    @Option(
            names = "--from-boot",
            description =
                    "Take and remove the *.enrol file of the boot partition, or of FILE as a folder. The service does so before it starts.")
    private boolean fromBoot;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (fromBoot) {
            (file == null ? BootPartition.OF_PI : new BootPartition(List.of(file)))
                    .offerTo(
                            (enrolment, say) ->
                                    new Installer(folder, Wiring.keys(), say).install(enrolment, Device::check, false),
                            this::say);
            return 0;
        }
        if (file == null) {
            throw new InputException("name the file that hub enrol made");
        }
        Enrolment enrolment = Enrolment.read(file);
        Installer installer = new Installer(folder, Wiring.keys(), this::say);
        installer.install(enrolment, Device::check, true);
        say("Delete " + file + " and its copies, since it holds the password.");
        return !installer.hasService() || installer.runDoctorAndStart() ? 0 : 1;
    }
}
