package eegedge.mqtt;

import eegedge.message.Message;
import eegedge.mqtt.spool.SpoolFiles;
import eegedge.os.internal.TwinFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The messages that a state folder keeps under one device's name: its spool, and the journal of its wears.
 *
 * @param name that of their folders
 */
public record Backlog(Path stateFolder, String name) {
    public static List<Backlog> allIn(Path stateFolder) throws IOException {
        Set<String> names = new TreeSet<>();
        for (String kind : List.of(SpoolLocation.SPOOLS, SpoolLocation.JOURNALS)) {
            if (Files.isDirectory(stateFolder.resolve(kind))) {
                try (Stream<Path> folders = Files.list(stateFolder.resolve(kind))) {
                    folders.filter(folder -> Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS))
                            .forEach(folder -> names.add(folder.getFileName().toString()));
                }
            }
        }
        return names.stream().map(name -> new Backlog(stateFolder, name)).toList();
    }

    public String device() {
        return name.replaceFirst("\\+.*", "");
    }

    public long spooledBytes() throws IOException {
        return SpoolFiles.bytes(spool());
    }

    /** Gives all that the device would send at its next start, and changes nothing. Returns how many bytes were damaged. */
    public long read(Consumer<Message> reader) throws IOException {
        long damagedBytes = SpoolFiles.read(spool(), reader);
        new WearJournal(journal(), true).owed().forEach(reader);
        return damagedBytes;
    }

    /** Throws a DeviceException if the device is running. */
    public void delete() throws IOException {
        SpoolFiles.delete(spool());
        journal().delete();
    }

    private Path spool() {
        return stateFolder.resolve(SpoolLocation.SPOOLS).resolve(name);
    }

    private TwinFile journal() {
        return new TwinFile(stateFolder.resolve(SpoolLocation.JOURNALS).resolve(name), WearJournal.FILE_NAME);
    }
}
