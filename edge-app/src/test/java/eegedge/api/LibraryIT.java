package eegedge.api;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.testing.Child;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the manual's program with only the jars that the manual names. */
class LibraryIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theManualsProgramRuns(boolean asModules) throws Exception {
        String page = Files.readString(Path.of("docs/reference/library.md"));
        Path program = Files.writeString(folder.resolve("Alpha.java"), block(page, "java"));
        List<String> jars = new ArrayList<>();
        for (String name : Pattern.compile("(?m)^\\| `([\\w/.-]+\\.jar)`")
                .matcher(page)
                .results()
                .map((MatchResult row) -> row.group(1))
                .toList()) {
            // Away from lib/, which the manifest would add whole.
            Path jar = Path.of("edge-app/target", name);
            jars.add(Files.copy(jar, folder.resolve(jar.getFileName())).toString());
        }
        assertThat(jars).isNotEmpty().noneMatch(jar -> jar.matches("(?i).*(pi4j|paho|netty).*"));

        List<Object> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")));
        command.addAll(
                asModules
                        ? List.of("--add-modules", "eegedge,eegedge.bridge,org.slf4j,ALL-MODULE-PATH", "-p")
                        : List.of("-cp"));
        command.addAll(List.of(String.join(":", jars), program));
        try (Child java = Child.start(command.toArray())) {
            assertThat(java.succeed()).isEqualTo(block(page, "text"));
            assertThat(java.err()).isEmpty();
        }
    }

    private static String block(String page, String language) {
        return page.split("```" + language + "\n", 2)[1].split("```", 2)[0];
    }
}
