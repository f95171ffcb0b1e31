package org.throng.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.cli.rig.Installation;
import org.throng.cli.rig.Rig;
import org.throng.coordinator.status.RunSummary;

/** Builds and runs the program and the plugin of java.md, in an installation. */
class JavaPageTest {
    @TempDir
    Path folder;

    private static String block(String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Rig.read(Rig.CHECKOUT.resolve("docs/java.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Test
    void theProgramRecordsARunThatTheCommandsRead() throws IOException {
        Files.writeString(folder.resolve("Main.java"), block("java"));
        String output = new Installation(folder)
                .shell("java -cp '" + System.getProperty("java.class.path") + "' Main.java\n" + """
                        throng report runs/from-java
                        throng runs
                        throng export runs/from-java --format csv --out tracks.csv
                        """)
                .succeeded()
                .out();
        assertThat(output).contains("activity=walking", "80 left in", "finished");
        assertThat(Rig.read(folder.resolve("tracks.csv"))).contains(",waiting,adult,walking,");
        assertThat(Rig.read(folder.resolve("runs/from-java/report.html"))).contains("release: waiting, count: 40");
    }

    @Test
    void thePluginEmptiesItsRoomAlikeInManyRegions() throws IOException {
        String commands = block("sh").replace("lib/*", System.getProperty("java.class.path"));
        String again = commands.lines().reduce((first, last) -> last).orElseThrow();
        Rig.Outcome outcome = new Installation(folder)
                .shell(commands + again + "-cut --regions 9 --threads 2\n! " + again + "-bad --set walking.timeGap=0\n")
                .succeeded();
        RunSummary whole = Rig.summary(folder.resolve("runs/keep-distance"));
        assertThat(whole.arrived()).isEqualTo(60);
        assertThat(Rig.summary(folder.resolve("runs/keep-distance-cut")).stateHash())
                .isEqualTo(whole.stateHash());
        assertThat(outcome.out() + outcome.err()).contains("'distance' and 'timeGap' must be above 0");
    }
}
