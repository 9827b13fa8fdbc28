package eegedge.hub.access.internal;

import eegedge.error.InputException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** What a login is for. */
public enum Role {
    VIEWER,
    CARER,
    ADMIN;

    public static Role parse(String label) {
        return Stream.of(values())
                .filter(role -> role.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new InputException("a role is viewer, carer or admin"));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Set<Right> rights() {
        return EnumSet.range(
                Right.SEE,
                switch (this) {
                    case VIEWER -> Right.KNOW;
                    case CARER -> Right.CARE;
                    case ADMIN -> Right.ADMINISTER;
                });
    }
}
