package org.throng.cli.edit;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import org.throng.node.web.HttpRefusal;
import org.throng.proto.BadInputException;
import org.throng.proto.YamlText;
import org.throng.recording.file.AtomicFileWrite;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.TextDecoding;

/** The scenario on disk. It keeps its encoding and its line ends, and a change by somebody else is never overwritten unasked. */
final class ScenarioFile {
    private static final String ABSENT = "absent";

    /** @param version stands for the file's bytes */
    record Content(String name, String text, String version) {}

    private final Path path;

    ScenarioFile(Path given) {
        if (String.valueOf(given.getFileName()).matches("(?is).*\\.(dxf|ifc|ifczip|wkt|png|map|throng)")) {
            throw new BadInputException(given
                    + " is no scenario; name a .yaml file, which need not exist yet, and open the plan on the page");
        }
        path = given.toAbsolutePath().normalize();
    }

    Path path() {
        return path;
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    synchronized Content read() {
        if (!Files.exists(path)) {
            return new Content(
                    name(),
                    "version: 1\nname: " + YamlText.word(name().replaceFirst("(?<=.)\\.[^.]*$", ""))
                            + "\nduration: 900\n",
                    ABSENT);
        }
        return contentOf(ScenarioFiles.readFromDisk(path));
    }

    private Content contentOf(byte[] bytes) {
        return new Content(
                name(),
                TextDecoding.decode(bytes),
                UUID.nameUUIDFromBytes(bytes).toString());
    }

    /** Refuses unless the file is still at the version from which the text was made. */
    synchronized Content write(String text, String version) throws IOException {
        boolean exists = Files.exists(path);
        byte[] old = exists ? ScenarioFiles.readFromDisk(path) : new byte[0];
        if (exists && !contentOf(old).version().equals(version)) {
            throw new HttpRefusal(
                    HttpURLConnection.HTTP_CONFLICT,
                    name() + " has been changed by another program, so it was not saved");
        } else if (exists && TextDecoding.decode(old).equals(text)) {
            return contentOf(old);
        } else if (exists && !Files.isWritable(path)) {
            throw new BadInputException(path + ": no permission to write it");
        }
        byte[] bytes = encodedLike(old, text);
        Path target = exists ? path.toRealPath() : path;
        AtomicFileWrite.write(target, unfinished -> {
            Files.write(unfinished, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            if (exists && Files.getFileStore(target).supportsFileAttributeView("posix")) {
                Files.setPosixFilePermissions(unfinished, Files.getPosixFilePermissions(target));
            }
        });
        return contentOf(bytes);
    }

    private static byte[] encodedLike(byte[] old, String text) {
        String oldText = TextDecoding.decode(old);
        for (Charset charset : List.of(
                StandardCharsets.UTF_8,
                StandardCharsets.UTF_16LE,
                StandardCharsets.UTF_16BE,
                Charset.forName("windows-1252"))) {
            String raw = new String(old, charset);
            String mark = raw.startsWith("\uFEFF") ? "\uFEFF" : "";
            if (raw.substring(mark.length()).replace("\r\n", "\n").equals(oldText)
                    && charset.newEncoder().canEncode(text)) {
                return (mark + (raw.contains("\r\n") ? text.replace("\n", "\r\n") : text)).getBytes(charset);
            }
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
