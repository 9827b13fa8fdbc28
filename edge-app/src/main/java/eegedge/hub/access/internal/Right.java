package eegedge.hub.access.internal;

import java.util.Locale;

/** Something that a visitor may do. */
public enum Right {
    /** See the pages, with people by their codes. */
    SEE,
    /** See labels, notes and reasons. */
    KNOW,
    /** Download the data of one person or device. */
    DOWNLOAD,
    /** Add people, assign devices, write notes and amend wears. */
    CARE,
    /** Download everyone's summaries. */
    RESEARCH,
    /** Erase, retire devices and read the record. */
    ADMINISTER;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
