package eegedge.hub.store.internal;

import eegedge.config.internal.Sha256;
import eegedge.error.InputException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The carers' logins and their sessions. Of a password or a session's token, only a hash is stored. */
public final class Logins {
    private final Sql sql;

    /** Its name is in lower case. */
    public record Login(String name, String role, String passwordHash) {}

    Logins(Sql sql) {
        this.sql = sql;
    }

    /** Removed ones count. */
    public boolean hasEverHadAny() {
        return sql.number("SELECT 1 FROM login LIMIT 1").isPresent();
    }

    public List<Login> all() {
        return read(" ORDER BY name");
    }

    public Optional<Login> find(String name) {
        return Texts.isCode(name) ? read(" AND name = LOWER(?)", name).stream().findFirst() : Optional.empty();
    }

    public Login get(String name) {
        return find(name).orElseThrow(() -> new UnknownException("there is no login \"" + name + "\""));
    }

    public void add(String name, String role, String passwordHash) {
        int added = sql.update(
                "INSERT INTO login VALUES (LOWER(?), ?, ?) ON CONFLICT (name) DO UPDATE"
                        + " SET role = excluded.role, password_hash = excluded.password_hash WHERE login.password_hash IS NULL",
                Texts.code("a login's name", name),
                role,
                passwordHash);
        if (added == 0) {
            throw new InputException("the login " + name + " exists; hub user set changes it");
        }
    }

    public void setRole(Login login, String role) {
        sql.update("UPDATE login SET role = ? WHERE name = ?", role, login.name);
    }

    /** It ends the login's sessions. */
    public void setPassword(Login login, String passwordHash) {
        sql.update("UPDATE login SET password_hash = ? WHERE name = ?", passwordHash, login.name);
        sql.update("DELETE FROM session WHERE login = ?", login.name);
    }

    public void remove(Login login) {
        sql.update("DELETE FROM session WHERE login = ?", login.name);
        sql.update("UPDATE login SET password_hash = NULL WHERE name = ?", login.name);
    }

    public void beginSession(Login login, String token, long nowMillis, Duration length) {
        sql.update("DELETE FROM session WHERE expires <= ?", nowMillis);
        sql.update(
                "INSERT INTO session VALUES (?, ?, ?)", Sha256.hex(token), login.name, nowMillis + length.toMillis());
    }

    public Optional<Login> ofSession(String token, long nowMillis) {
        return read(
                        " AND name = (SELECT login FROM session WHERE token_sha256 = ? AND expires > ?)",
                        Sha256.hex(token),
                        nowMillis)
                .stream()
                .findFirst();
    }

    public void endSession(String token) {
        sql.update("DELETE FROM session WHERE token_sha256 = ?", Sha256.hex(token));
    }

    private List<Login> read(String more, Object... values) {
        return sql.list(
                "SELECT name, role, password_hash FROM login WHERE password_hash IS NOT NULL" + more,
                row -> new Login(row.getString(1), row.getString(2), row.getString(3)),
                values);
    }
}
