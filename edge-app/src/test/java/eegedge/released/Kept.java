package eegedge.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.recording.Contents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Asserts that today's output has all that a release's had. It may have more fields, columns and series. */
final class Kept {
    static final ObjectMapper JSON = new ObjectMapper();

    private Kept() {}

    /** For an answer whose values are of the moment. */
    static void form(Answer released, Answer today) throws IOException {
        assertThat(today.status() + " " + today.type())
                .as(released.request())
                .isEqualTo(released.status() + " " + released.type());
        if (!released.isForPrograms()) {
            return;
        }
        if (released.type().startsWith("application/json")) {
            assertThat(fields(released).brokenIn(fields(today))).isEmpty();
        } else if (released.type().startsWith("text/plain")) {
            assertThat(series(today)).as(released.request()).containsAll(series(released));
        }
    }

    /** For an answer that comes from a store. */
    static void values(Answer released, Answer today, Path scratch) throws IOException {
        form(released, today);
        if (!released.isForPrograms()) {
            return;
        }
        switch (released.type().replaceFirst(";.*", "")) {
            case "application/json" ->
                json(
                        released.request(),
                        withoutWhatMayDiffer((ObjectNode) JSON.readTree(released.body())),
                        JSON.readTree(today.body()));
            case "text/csv" -> table(released.request(), released.text(), today.text());
            case "text/plain" ->
                assertThat(today.text().lines())
                        .containsAll(released.text()
                                .lines()
                                .filter(line -> line.startsWith("eeg_hub_device"))
                                .toList());
            default ->
                recording(
                        Files.write(scratch.resolve("released.bdf"), released.body()),
                        Files.write(scratch.resolve("today.bdf"), today.body()));
        }
    }

    /** The time of the answer, and the times of a wear that wrongly ended before it began. */
    private static JsonNode withoutWhatMayDiffer(ObjectNode answer) {
        answer.path("wears").forEach(wear -> {
            if (wear.path("to").asLong() < wear.path("from").asLong()) {
                ((ObjectNode) wear).remove(List.of("from", "to"));
            }
        });
        return answer.without("now");
    }

    static void json(String path, JsonNode released, JsonNode today) {
        assertThat(today.getNodeType()).as(path).isEqualTo(released.getNodeType());
        if (released.isObject()) {
            released.properties()
                    .forEach(field -> json(path + "." + field.getKey(), field.getValue(), today.path(field.getKey())));
        } else if (released.isArray()) {
            assertThat(today.size()).as("the length of " + path).isEqualTo(released.size());
            for (int i = 0; i < released.size(); i++) {
                json(path + "[" + i + "]", released.get(i), today.get(i));
            }
        } else if (released.isNumber()) {
            assertThat(today.decimalValue()).as(path).isEqualByComparingTo(released.decimalValue());
        } else {
            assertThat(today.asText()).as(path).isEqualTo(released.asText());
        }
    }

    /** A program may count columns, so new ones go at the end. */
    static void table(String name, String released, String today) {
        List<String> rows = released.lines().toList();
        List<String> now = today.lines().toList();
        assertThat(now.size()).as("the rows of " + name).isEqualTo(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            assertThat(now.get(i) + ",").as("line %d of %s", i + 1, name).startsWith(rows.get(i) + ",");
        }
    }

    static void recording(Path releasedFile, Path todaysFile) {
        Contents released = Contents.of(releasedFile);
        Contents today = Contents.of(todaysFile);
        assertThat(today.start()).isEqualTo(released.start());
        assertThat(today.format().rateHz()).isEqualTo(released.format().rateHz());
        assertThat(today.indices()).isEqualTo(released.indices());
        assertThat(today.annotations()).containsAll(released.annotations());
        assertThat(today.names()).startsWith(released.names().toArray(String[]::new));
        for (int channel = 0; channel < released.names().size(); channel++) {
            assertThat(today.channel(channel)).containsExactly(released.channel(channel));
        }
    }

    /** A schema covers the rare messages too. Its lists may grow, except that of a field's types. */
    static void schema(String path, JsonNode released, JsonNode today) {
        if (released.isObject()) {
            assertThat(today.isObject()).as(path + " is there").isTrue();
            for (Map.Entry<String, JsonNode> field : released.properties()) {
                String name = field.getKey();
                if (name.equals("type") && !field.getValue().isObject()) {
                    json(path + ".type", field.getValue(), today.path(name));
                } else if (!(List.of("description", "title").contains(name)
                        && field.getValue().isTextual())) {
                    schema(path + "." + name, field.getValue(), today.path(name));
                }
            }
        } else if (released.isArray() && released.path(0).isObject()) {
            for (int i = 0; i < released.size(); i++) {
                schema(path + "[" + i + "]", released.get(i), today.path(i));
            }
        } else if (released.isArray()) {
            assertThat(today).as(path).containsAll(released);
        } else {
            json(path, released, today);
        }
    }

    private static Fields fields(Answer answer) throws IOException {
        JsonNode body = JSON.readTree(answer.body());
        if (answer.request().equals(DeviceTour.POLL)) {
            // What lies deeper comes and goes with the moment, and is the page's own business.
            body.forEach(part -> {
                if (part.isContainerNode()) {
                    ((ContainerNode<?>) part).removeAll();
                }
            });
        }
        Fields fields = new Fields();
        fields.add(answer.request(), body);
        return fields;
    }

    /** Each metric's type, and its name with each of its labels. */
    private static List<String> series(Answer metrics) {
        return metrics.text()
                .lines()
                .filter(line -> !line.startsWith("# HELP"))
                .flatMap(line -> {
                    if (line.startsWith("#")) {
                        return Stream.of(line);
                    }
                    String[] words = line.replaceAll("=\"[^\"]*\"|}? \\S+$", "").split("[{,]", -1);
                    return Stream.of(words).map(word -> words[0] + " " + word);
                })
                .toList();
    }
}
