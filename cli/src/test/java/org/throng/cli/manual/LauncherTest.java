package org.throng.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.cli.rig.Installation;
import org.throng.cli.rig.Rig;

class LauncherTest {
    private Installation installed;

    @BeforeEach
    void install(@TempDir Path folder) throws IOException {
        installed = new Installation(folder.resolve("my programs"));
    }

    @Test
    void neitherLocaleNorTimeZoneNorAnAccentInAPathChangesAResult() {
        Rig.Outcome outcome = installed.shell("""
                throng run examples/clinic.yaml --duration 8 --out plain
                throng export plain --format csv --out plain.csv
                cp -r examples "plans d'été"
                export LC_ALL=C TZ=Pacific/Chatham JAVA_OPTS="$JAVA_OPTS -Duser.language=fr -Duser.country=FR"
                throng run "plans d'été/clinic.yaml" --duration 8 --out résultats
                throng export résultats --format csv --out résultats.csv
                cmp plain.csv résultats.csv
                diff -r -x runs.csv plain/report-tables résultats/report-tables
                """);
        assertThat(outcome.succeeded().out()).contains("Results are in résultats");
    }

    @Test
    void pluginsAreJarsAndFoldersOfJars() {
        Rig.Outcome outcome = installed.shell("""
                mkdir 'my plugins' empty
                for jar in one.jar 'my plugins/a.jar' 'my plugins/b.jar'; do cp lib/throng-cli.jar "$jar"; done
                ln -s "$PWD/bin/throng" linked
                THRONG_PLUGINS='one.jar:my plugins:empty:' JAVA_OPTS=-XshowSettings:properties ./linked --version
                THRONG_PLUGINS=none.jar throng --version
                """);
        assertThat(outcome.out())
                .containsSubsequence("throng-cli.jar", "one.jar", "my plugins/a.jar", "my plugins/b.jar")
                .contains("THRONG_PLUGINS names none.jar");
        assertThat(outcome.exitCode()).isEqualTo(2);
    }

    @Test
    void anOldJavaIsNamed() {
        Rig.Outcome outcome = installed.shell("""
                mkdir -p old/bin && cp bin/throng old/bin/java && echo 'JAVA_VERSION="11.0.2"' >old/release
                JAVA_HOME=$PWD/old throng --version
                """);
        assertThat(outcome.out()).contains("Java 17 or later is needed", "11.0.2");
        assertThat(outcome.exitCode()).isEqualTo(1);
    }
}
