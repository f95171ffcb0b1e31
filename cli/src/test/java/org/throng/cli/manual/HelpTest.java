package org.throng.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.throng.cli.rig.Rig.throng;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.throng.cli.Throng;
import org.throng.recording.Version;

class HelpTest {
    static Set<String> commands() {
        return Throng.commandLine().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandShowsAnExampleThatItAccepts(String command) {
        String help = throng(command, "--help").succeeded().out();
        assertThat(help).contains("Example: throng " + command);
        String[] example =
                help.replaceFirst("(?s).*Example: throng ", "").strip().split("\\s+", -1);
        assertThat(Throng.commandLine()
                        .parseArgs(example)
                        .subcommand()
                        .commandSpec()
                        .name())
                .isEqualTo(command);
        assertThat(throng(command, "--version").succeeded().out()).contains("throng " + Version.CURRENT);
    }
}
