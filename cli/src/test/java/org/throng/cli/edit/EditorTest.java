package org.throng.cli.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.cli.rig.Rig;
import org.throng.scenario.yaml.YamlTextEditor;

/** The editor's server, asked as its page asks. */
class EditorTest {
    @TempDir
    Path folder;

    private static HttpResponse<String> post(EditorServer editor, String route, String body, String... headers) {
        URI page = URI.create(editor.url());
        try {
            return HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(page.resolve("/api/" + route))
                                    .headers(
                                            headers.length > 0
                                                    ? headers
                                                    : new String[] {"X-Throng-Secret", page.getFragment()})
                                    .POST(HttpRequest.BodyPublishers.ofString(body))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void savingAnExampleChangesNoByteAndMovingAnAreaChangesOneLine() throws IOException {
        int moved = 0;
        try (Stream<Path> files = Files.list(Rig.CHECKOUT.resolve("examples"))) {
            for (Path example :
                    files.filter(file -> file.toString().endsWith(".yaml")).toList()) {
                Path copy = Files.copy(example, folder.resolve(example.getFileName()));
                ScenarioFile file = new ScenarioFile(copy);
                ScenarioFile.Content opened = file.read();
                file.write(opened.text(), opened.version());
                assertThat(copy).hasSameBinaryContentAs(example);
                YamlTextEditor document = new YamlTextEditor("s", opened.text());
                List<String> before = opened.text().lines().toList();
                for (YamlTextEditor.Place place : document.places(3)) {
                    if (place.path().get(0).equals("areas") && place.path().contains("box")) {
                        List<String> after = document.with(place.path(), List.of("0.1", "0.2", "0.3", "0.4"))
                                .text()
                                .lines()
                                .toList();
                        assertThat(after).hasSameSizeAs(before);
                        assertThat(IntStream.range(0, before.size())
                                        .filter(line -> !before.get(line).equals(after.get(line))))
                                .containsExactly(place.firstLine() - 1);
                        moved++;
                    }
                }
            }
        }
        assertThat(moved).isGreaterThan(20);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "windows-1252, false"})
    void aFileKeepsItsEncodingAndLineEnds(String charset, boolean hasMark) throws IOException {
        String text = (hasMark ? "\uFEFF" : "") + "name: Café\r\nseed: 1\r\n";
        Path path = Files.write(folder.resolve("s.yaml"), text.getBytes(Charset.forName(charset)));
        ScenarioFile file = new ScenarioFile(path);
        file.write(file.read().text().replace('1', '2'), file.read().version());
        assertThat(path).hasBinaryContent(text.replace('1', '2').getBytes(Charset.forName(charset)));
    }

    @Test
    void onlyItsOwnPageIsAnsweredAndOnlyPlansAreStoredInTheFolder() throws IOException {
        Path own = Files.createDirectory(folder.resolve("own"));
        try (EditorServer editor = new EditorServer(own.resolve("s.yaml"), 0)) {
            String secret = URI.create(editor.url()).getFragment();
            String floor = "POLYGON ((0 0, 5 0, 5 5, 0 0))";
            assertThat(post(editor, "open", "{}", "X-Throng-Secret", "a guess").statusCode())
                    .isEqualTo(403);
            assertThat(post(editor, "open", "{}", "X-Throng-Secret", secret, "Origin", "http://127.0.0.1:1")
                            .statusCode())
                    .isEqualTo(403);
            assertThat(Rig.http(
                                    "GET",
                                    URI.create(editor.url())
                                            .resolve("/reports/1/report")
                                            .toString())
                            .statusCode())
                    .isEqualTo(403);
            for (String name : List.of("..%2Fout.wkt", "s.yaml", ".hidden.wkt")) {
                assertThat(post(editor, "upload/" + name, floor).statusCode()).isEqualTo(400);
            }
            assertThat(post(editor, "upload/f.wkt", floor).body()).contains("\"f.wkt\"");
            assertThat(post(editor, "upload/f.wkt", floor + " ").body()).contains("\"f-2.wkt\"");
            assertThat(post(editor, "change", "{\"text\": \"a: [\", \"changes\": []}")
                            .body())
                    .contains("not valid YAML");
        }
        assertThat(folder.toFile().list()).containsExactly("own");
        assertThat(own.toFile().list()).containsExactlyInAnyOrder("f.wkt", "f-2.wkt");
    }

    @Test
    void routesLeadThroughEveryStoreyToAnExit() {
        Path library = Rig.CHECKOUT.resolve("examples/library.yaml");
        PlanOutlines plan = ScenarioPreview.of(library, Rig.read(library)).plan();
        List<PreviewRoutes.Stretch> routes = plan.routes();
        assertThat(routes).extracting(PreviewRoutes.Stretch::level).contains(0, 1, 2);
        assertThat(routes)
                .filteredOn(route -> route.level() == 0)
                .hasSizeGreaterThan(10)
                .allSatisfy(route -> assertThat(
                                route.points().get(route.points().size() - 1) + plan.originY())
                        .matches(y -> y < 0 || y > 12));
    }

    @Test
    void thePagePassesItsLinterAndItsTypeChecker() {
        Path npx = Rig.require("npx");
        Path module = Rig.CHECKOUT.resolve("cli");
        Rig.program("", npx, "--yes", "--package=typescript@5.9.3", "tsc", "-p", module)
                .succeeded();
        assertThat(Rig.program("", npx, "--yes", "@biomejs/biome@2.6.11", "check", "--error-on-warnings", module)
                        .succeeded()
                        .out())
                .contains("Checked");
    }
}
