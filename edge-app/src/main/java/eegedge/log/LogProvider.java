package eegedge.log;

import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.event.Level;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/** Connects SLF4J to {@link Log}. Libraries are heard only under EEG_EDGE_LOG=debug: we report their failures. */
public final class LogProvider implements SLF4JServiceProvider {
    private static final boolean DEBUG = "debug".equalsIgnoreCase(System.getenv("EEG_EDGE_LOG"));

    @Override
    public ILoggerFactory getLoggerFactory() {
        return name -> new LineLogger(
                DEBUG ? Level.DEBUG.toInt() : name.startsWith("eegedge") ? Level.INFO.toInt() : Integer.MAX_VALUE);
    }

    @Override
    public IMarkerFactory getMarkerFactory() {
        return new BasicMarkerFactory();
    }

    @Override
    public MDCAdapter getMDCAdapter() {
        return new NOPMDCAdapter();
    }

    @Override
    public String getRequestedApiVersion() {
        return "2.0";
    }

    @Override
    public void initialize() {}
}
