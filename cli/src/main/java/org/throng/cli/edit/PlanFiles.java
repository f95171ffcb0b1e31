package org.throng.cli.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.throng.proto.BadInputException;
import org.throng.recording.file.AtomicFileWrite;
import org.throng.scenario.ifc.model.IfcFile;
import org.throng.scenario.plan.DrawingSurvey;
import org.throng.scenario.plan.PlanFormat;
import org.throng.scenario.plan.dxf.Drawing;
import org.throng.scenario.plan.dxf.LayerNames;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.TextDecoding;

/** The plans and models beside a scenario. */
final class PlanFiles {
    private static final Pattern NAME =
            Pattern.compile("(?i)[^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]{0,200}\\.(dxf|ifc|ifczip|wkt|png|map)");
    private static final String GUESSED_METRES_PER_PIXEL = "0.05";

    /**
     * What a file is, and how it is best read.
     *
     * @param keys for a level's {@code plan}, or for the scenario's {@code model}
     */
    record Description(boolean isModel, Map<String, Object> keys, List<String> layers) {}

    private final Path scenario;
    private final Path folder;

    PlanFiles(Path scenario) {
        this.scenario = scenario;
        folder = scenario.resolveSibling("");
    }

    List<String> list() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(NAME.asMatchPredicate())
                    .sorted()
                    .toList();
        }
    }

    /** Copies a dropped file into the folder, and returns its name there. Another file of that name stays. */
    synchronized String store(String name, byte[] content) {
        if (!IfcFile.fits(name, content)) {
            PlanFormat.of(name, content);
        }
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException(
                    TextDecoding.quote(name) + " is not the name of a DXF, IFC, WKT, PNG or .map file");
        }
        for (int count = 1; ; count++) {
            String free = count == 1 ? name : name.replaceFirst("\\.(?=\\w+$)", "-" + count + ".");
            Path file = folder.resolve(free);
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                AtomicFileWrite.write(file, unfinished -> Files.write(unfinished, content));
                return free;
            } else if (Files.isRegularFile(file) && Arrays.equals(ScenarioFiles.readFromDisk(file), content)) {
                return free;
            }
        }
    }

    /** By its path as a scenario names it. */
    Description describe(String path) {
        byte[] content = ScenarioFiles.besideOnDisk(scenario).read(path);
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("file", path));
        if (IfcFile.fits(path, content)) {
            return new Description(true, keys, List.of());
        }
        PlanFormat format = PlanFormat.of(path, content);
        if (format == PlanFormat.PNG) {
            keys.put("metresPerPixel", GUESSED_METRES_PER_PIXEL);
        }
        if (format != PlanFormat.DXF) {
            return new Description(false, keys, List.of());
        }
        DrawingSurvey survey = new DrawingSurvey(new Drawing(content));
        keys.put("units", survey.unit().word());
        for (DrawingSurvey.Use use :
                List.of(DrawingSurvey.Use.WALKABLE, DrawingSurvey.Use.WALLS, DrawingSurvey.Use.OBSTACLES)) {
            List<String> layers = survey.layersFor(use);
            if (!layers.isEmpty()) {
                keys.put(use.name().toLowerCase(Locale.ROOT), layers);
            }
        }
        return new Description(
                false,
                keys,
                survey.layers().entrySet().stream()
                        .filter(layer -> !layer.getValue().entities().isEmpty())
                        .map(layer -> LayerNames.withoutPrefix(layer.getKey()))
                        .distinct()
                        .toList());
    }
}
