package eegedge.hub.access.internal;

import eegedge.hub.store.internal.Logins;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who asks. Only a login can change anything, so that each change has a name.
 *
 * @param role null without a login
 */
public record Visitor(String name, @Nullable Role role, Set<Right> rights) {
    /** Whoever has web.token. It opens every device's data, but tells nobody's name. */
    public static final Visitor TOKEN =
            new Visitor("(token)", null, EnumSet.of(Right.SEE, Right.DOWNLOAD, Right.RESEARCH));
    /** Anyone, at a hub on loopback that has neither a token nor logins. */
    public static final Visitor GUEST =
            new Visitor("(guest)", null, EnumSet.of(Right.SEE, Right.KNOW, Right.DOWNLOAD, Right.RESEARCH));

    public static final Visitor STRANGER = new Visitor("", null, Set.of());

    public static Visitor of(Logins.Login login) {
        Role role = Role.parse(login.role());
        return new Visitor(login.name(), role, role.rights());
    }

    public boolean may(Right right) {
        return rights.contains(right);
    }
}
