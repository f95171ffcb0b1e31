package org.throng.cli.rig;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The archive's real scripts and examples in a folder, with one jar that points at the classes under test. */
public final class Installation {
    private final Path home;

    public Installation(Path home) throws IOException {
        this.home = Files.createDirectories(home);
        copy(Rig.SCRIPTS, home.resolve("bin"));
        copy(Rig.example(""), home.resolve("examples"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        Path jar = Files.createDirectories(home.resolve("lib")).resolve("throng-cli.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    /** Runs the lines in bash, in the home folder and with {@code throng} on the path, until one fails. */
    public Rig.Outcome shell(String lines) {
        // The cache cannot be made, so nothing is left running.
        String preamble = """
                cd "$1"
                export PATH=$1/bin:$PATH JAVA_HOME=$2 XDG_CACHE_HOME=/dev/null
                export JAVA_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'
                """;
        return Rig.program(preamble + lines + "\n", Rig.require("bash"), "-es", home, System.getProperty("java.home"));
    }
}
