package org.throng.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.cli.results.DesignSummary;
import org.throng.cli.rig.Installation;
import org.throng.cli.rig.Rig;
import org.throng.node.web.Json;

/** Does what the tutorial says: it saves each block of YAML, runs each block of commands, and expects each of text. */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(sh|yaml|text)\n(.*?)```");

    @Test
    void itLeadsFromADrawingToTheBetterDesign(@TempDir Path folder) throws IOException {
        var blocks = BLOCK.matcher(Rig.read(Rig.CHECKOUT.resolve("docs/tutorial.md")))
                .results()
                .toList();
        Installation installed = new Installation(folder);
        String output = installed
                .shell(blocks.stream().map(TutorialTest::asCommands).collect(Collectors.joining()))
                .succeeded()
                .out();
        assertThat(blocks)
                .filteredOn(block -> block.group(1).equals("text"))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(output).contains(block.group(2)));
        DesignSummary today = series(folder.resolve("runs/today"));
        DesignSummary wider = series(folder.resolve("runs/wider"));
        assertThat(today.arrived().mean()).isEqualTo(wider.arrived().mean()).isEqualTo(280);
        assertThat(wider.simulatedSeconds().mean())
                .isLessThan(today.simulatedSeconds().mean());
        assertThat(Rig.read(folder.resolve("comparison.html"))).contains("beyond the scatter");
    }

    private static String asCommands(MatchResult block) {
        return switch (block.group(1)) {
            case "sh" -> block.group(2);
            case "yaml" -> "cat >clinic.yaml <<'END'\n" + block.group(2) + "END\n";
            default -> "";
        };
    }

    private static DesignSummary series(Path folder) {
        return Json.read(Rig.read(folder.resolve("runs.json")), DesignSummary.class);
    }
}
