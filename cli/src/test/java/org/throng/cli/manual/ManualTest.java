package org.throng.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.throng.cli.Throng;
import org.throng.cli.rig.Rig;
import org.throng.scenario.Scenario;
import picocli.CommandLine.ParseResult;

/** Checks the commands and the links of every page. */
class ManualTest {
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^(?:[A-Z_]+=\\S+ |xvfb-run )?(?:\\./)?throng ([^#\n]+)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Rig.CHECKOUT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of("README.md", "CONTRIBUTING.md").map(Rig.CHECKOUT::resolve),
                    docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsCommandsAreAcceptedAndTheirChangesFitTheExamples(Path page) {
        for (MatchResult line : COMMAND.matcher(Rig.read(page)).results().toList()) {
            String[] words = WORD.matcher(line.group(1))
                    .results()
                    .map(word -> word.group(3) != null
                            ? word.group(3)
                            : word.group().substring(1, word.group().length() - 1))
                    .toArray(String[]::new);
            ParseResult command = Throng.commandLine().parseArgs(words).subcommand();
            assertThat(command).as(line.group()).isNotNull();
            Stream.of(words)
                    .filter(word -> word.startsWith("examples/"))
                    .forEach(
                            example -> assertThat(Rig.CHECKOUT.resolve(example)).exists());
            if (words[0].equals("run") && words[1].matches("examples/[^/]+")) {
                for (String change : changesIn(words)) {
                    Scenario.load(Rig.CHECKOUT.resolve(words[1]), List.of(change));
                }
            }
        }
    }

    private static List<String> changesIn(String[] words) {
        List<String> changes = new ArrayList<>();
        for (int at = 1; at < words.length; at++) {
            if (words[at - 1].equals("--set")) {
                changes.add(words[at]);
            } else if (words[at - 1].equals("--vary")) {
                String[] pathAndValues = words[at].split("=", 2);
                Stream.of(pathAndValues[1].split(",", -1))
                        .forEach(value -> changes.add(pathAndValues[0] + "=" + value));
            }
        }
        return changes;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsLinksLeadSomewhere(Path page) {
        for (MatchResult link : LINK.matcher(Rig.read(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchorsOf(target)).as(link.group()).contains(link.group(2));
            }
        }
    }

    private static List<String> anchorsOf(Path page) {
        return Rig.read(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
