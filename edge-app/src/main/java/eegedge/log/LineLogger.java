package eegedge.log;

import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;

/** An SLF4J logger that passes what reaches its level to {@link Log}. */
final class LineLogger extends LegacyAbstractLogger {
    private static final long serialVersionUID = 1L;

    private final int lowestLevel;

    LineLogger(int lowestLevel) {
        this.lowestLevel = lowestLevel;
    }

    @Override
    public boolean isTraceEnabled() {
        return false;
    }

    @Override
    public boolean isDebugEnabled() {
        return Level.DEBUG.toInt() >= lowestLevel;
    }

    @Override
    public boolean isInfoEnabled() {
        return Level.INFO.toInt() >= lowestLevel;
    }

    @Override
    public boolean isWarnEnabled() {
        return Level.WARN.toInt() >= lowestLevel;
    }

    @Override
    public boolean isErrorEnabled() {
        return Level.ERROR.toInt() >= lowestLevel;
    }

    @Override
    protected @Nullable String getFullyQualifiedCallerName() {
        return null;
    }

    @Override
    protected void handleNormalizedLoggingCall(
            Level level,
            @Nullable Marker marker,
            String pattern,
            Object @Nullable [] arguments,
            @Nullable Throwable cause) {
        String text = MessageFormatter.basicArrayFormat(pattern, arguments);
        Log.STANDARD_ERROR.write(level, cause == null ? String.valueOf(text) : text + ": " + cause);
    }
}
