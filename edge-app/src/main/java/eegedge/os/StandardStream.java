package eegedge.os;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells where output goes. System.console() cannot: it lumps the streams together, and from Java 22 always exists. */
public enum StandardStream {
    OUT("/proc/self/fd/1"),
    ERROR("/proc/self/fd/2");

    private final String link;

    StandardStream(String link) {
        this.link = link;
    }

    public boolean isTerminal() {
        String target = target();
        return (target.startsWith("/dev/pts/") || target.startsWith("/dev/tty"))
                && !"dumb".equals(System.getenv("TERM"));
    }

    /** systemd names the journal's socket as DEVICE:INODE, and a child with other output inherits the variable. */
    public boolean isJournal() {
        String journal = System.getenv("JOURNAL_STREAM");
        return journal != null && target().equals("socket:[" + journal.substring(journal.indexOf(':') + 1) + "]");
    }

    private String target() {
        try {
            return Files.readSymbolicLink(Path.of(link)).toString();
        } catch (IOException notLinux) {
            return "";
        }
    }
}
