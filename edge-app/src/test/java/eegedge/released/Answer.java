package eegedge.released;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a route answered. The request is a method and a path, such as "GET /healthz". */
@SuppressWarnings("ArrayRecordComponent") // Answers are never compared by equals.
record Answer(String request, int status, String type, byte[] body) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String INDEX = "routes.tsv";
    private static final String NOT_KEPT = "-";

    static Answer of(String site, String request) throws Exception {
        String[] parts = request.split(" /", 2);
        HttpResponse<byte[]> response = HTTP.send(
                HttpRequest.newBuilder(URI.create(site + parts[1]))
                        .method(parts[0], HttpRequest.BodyPublishers.noBody())
                        .header("X-Viewer", "released")
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());
        return new Answer(
                request,
                response.statusCode(),
                response.headers().firstValue("Content-Type").orElse(""),
                response.body());
    }

    String text() {
        return new String(body, UTF_8);
    }

    /** Pages and refusals are worded for people, and may change. */
    boolean isForPrograms() {
        return status == 200 && !type.startsWith("text/html");
    }

    static void write(List<Answer> answers, Path folder) throws IOException {
        Files.createDirectories(folder);
        List<String> index = new ArrayList<>();
        for (Answer answer : answers) {
            String file = NOT_KEPT;
            if (answer.isForPrograms()) {
                file = (index.size() + 1) + "-" + answer.request.replaceAll(".*/|\\?.*", "");
                Files.write(folder.resolve(file), answer.body);
            }
            index.add(String.join("\t", answer.request, String.valueOf(answer.status), answer.type, file));
        }
        Files.write(folder.resolve(INDEX), index);
    }

    static List<Answer> read(Path folder) throws IOException {
        List<Answer> answers = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve(INDEX))) {
            String[] cells = line.split("\t", -1);
            byte[] body = cells[3].equals(NOT_KEPT) ? new byte[0] : Files.readAllBytes(folder.resolve(cells[3]));
            answers.add(new Answer(cells[0], Integer.parseInt(cells[1]), cells[2], body));
        }
        return answers;
    }
}
