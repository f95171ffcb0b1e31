package org.throng.scenario.ifc.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.throng.proto.BadInputException;
import org.throng.scenario.ifc.step.StepFile;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.TextDecoding;

/** Recognises and unpacks the files in which models come. */
public final class IfcFile {
    private IfcFile() {}

    /** By the content, or by the name for a zip archive and for a file that is damaged. */
    public static boolean fits(String path, byte[] content) {
        return StepFile.fits(content) || path.toLowerCase(Locale.ROOT).matches("(?s).*\\.ifc(\\.?zip|xml)?");
    }

    static StepFile open(byte[] content) {
        byte[] text = content.length > 1 && content[0] == 'P' && content[1] == 'K' ? unzip(content) : content;
        if (text.length == 0) {
            throw new BadInputException("the file is empty");
        } else if (TextDecoding.decode(Arrays.copyOf(text, Math.min(text.length, 40)))
                .strip()
                .startsWith("<")) {
            throw new BadInputException("ifcXML cannot be read; export the model as .ifc or .ifczip");
        }
        StepFile file = new StepFile(text);
        if (!file.schema().startsWith("IFC")) {
            throw new BadInputException("this is no IFC model: its schema is " + TextDecoding.quote(file.schema()));
        }
        return file;
    }

    private static byte[] unzip(byte[] content) {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content), StandardCharsets.ISO_8859_1)) {
            long unpacked = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] file = ScenarioFiles.readWithinLimit("unpacked, the model", zip);
                unpacked += file.length;
                if (StepFile.fits(file)
                        || entry.getName().toLowerCase(Locale.ROOT).endsWith(".ifcxml")) {
                    return file;
                } else if (unpacked > ScenarioFiles.MOST_BYTES) {
                    throw new BadInputException("unpacked, the archive is larger than the limit of "
                            + (ScenarioFiles.MOST_BYTES >> 20) + " MB");
                }
            }
        } catch (IOException | IllegalArgumentException damaged) {
            throw new BadInputException("the zip archive is damaged or cut short; export or copy it again");
        }
        throw new BadInputException("the zip archive holds no IFC model");
    }
}
