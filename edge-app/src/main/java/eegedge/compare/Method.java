package eegedge.compare;

import eegedge.config.Config;
import eegedge.pipeline.StageTable;
import eegedge.stage.StageType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A row of the comparison.
 *
 * @param stages its whole chain, with the common filters in it once
 * @param required whether it must run; one that nobody asked for may be left out, with a note
 */
record Method(String name, List<String> stages, boolean required) {
    private static final String CONFIGURED = "default";

    /** The common filters alone. */
    static Method baseline(Config config, List<String> filters) {
        List<String> stages = stageNames(config.with(StageTable.STAGES, filters));
        return new Method(stages.isEmpty() ? "no cleaning" : "filters only", stages, true);
    }

    /** The methods of these names, or with no names the configured chain and every other stage. */
    static List<Method> chosen(Config config, List<String> names, Method baseline) {
        Stream<String> all =
                Stream.concat(Stream.of(CONFIGURED), StageTable.TYPES.stream().map(StageType::name));
        List<Method> methods = new ArrayList<>();
        Set<List<String>> chains = new LinkedHashSet<>(List.of(baseline.stages));
        for (String name : names.isEmpty() ? all.toList() : names) {
            boolean configured = name.strip().equalsIgnoreCase(CONFIGURED);
            List<String> own =
                    stageNames(configured ? config : config.with(StageTable.STAGES, List.of(name.split("\\+", -1))));
            String chainName = own.equals(StageTable.STAGES.defaultValue()) ? "default chain" : "your chain";
            Method method = new Method(
                    configured ? chainName : String.join("+", own),
                    baseline.around(own),
                    configured || !names.isEmpty());
            if (chains.add(method.stages)) {
                methods.add(method);
            }
        }
        return methods;
    }

    Config applyTo(Config config) {
        return config.with(StageTable.STAGES, stages.isEmpty() ? List.of("none") : stages);
    }

    /** Tells of the stages that it adds to the shared filters. */
    String description(Method baseline) {
        return stages.stream()
                .filter(stage -> equals(baseline) || !baseline.stages.contains(stage))
                .map(stage -> StageTable.named(stage).traits().description())
                .collect(Collectors.joining(" "));
    }

    private List<String> around(List<String> own) {
        if (stages.containsAll(own)) {
            return stages;
        }
        List<String> chain = new ArrayList<>(own);
        int after = StageTable.named(own.get(0)).traits().needsUnfilteredInput() ? 1 : 0;
        chain.addAll(
                after, stages.stream().filter(filter -> !own.contains(filter)).toList());
        return List.copyOf(chain);
    }

    private static List<String> stageNames(Config config) {
        return StageTable.chosen(config).stream().map(StageType::name).toList();
    }
}
