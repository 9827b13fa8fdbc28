package eegedge.service;

import eegedge.feature.FeatureWindow;
import eegedge.frontend.SampleBlock;
import eegedge.output.DeviceState;
import eegedge.output.Event;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Several outputs as one. It does not close them. */
final class Outputs implements Output {
    private final Output[] all;

    Outputs(List<? extends Output> outputs) {
        all = outputs.toArray(new Output[0]);
    }

    @Override
    public void state(DeviceState state, String detail) {
        for (Output output : all) {
            output.state(state, detail);
        }
    }

    @Override
    public void begin(StreamInfo stream) {
        for (Output output : all) {
            output.begin(stream);
        }
    }

    @Override
    public void raw(SampleBlock block) {
        for (Output output : all) {
            output.raw(block);
        }
    }

    @Override
    public void cleaned(SampleBlock cleaned, SampleBlock uncleaned) {
        for (Output output : all) {
            output.cleaned(cleaned, uncleaned);
        }
    }

    @Override
    public void features(FeatureWindow window) {
        for (Output output : all) {
            output.features(window);
        }
    }

    @Override
    public void blockDone() {
        for (Output output : all) {
            output.blockDone();
        }
    }

    @Override
    public void event(Event event) {
        for (Output output : all) {
            output.event(event);
        }
    }

    @Override
    public void unfinished(Supplier<Optional<Event>> summary) {
        for (Output output : all) {
            output.unfinished(summary);
        }
    }

    @Override
    public void pause() {
        for (Output output : all) {
            output.pause();
        }
    }

    @Override
    public void end() {
        for (Output output : all) {
            output.end();
        }
    }

    @Override
    public void reportHealth(Map<String, Object> fields) {
        for (Output output : all) {
            output.reportHealth(fields);
        }
    }

    @Override
    public void health(Map<String, Object> fields) {
        for (Output output : all) {
            output.health(fields);
        }
    }
}
