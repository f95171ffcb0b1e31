package org.throng.cli.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.throng.cli.console.TerminalFormatting;
import org.throng.proto.AreaSpec;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.IfcBuildingPreview;

/** Writes a first scenario for an IFC model: everybody leaves, from rooms that are filled by their area. */
final class IfcStarterScenario {
    private final WorldSpec world;
    private final List<String> notes;

    IfcStarterScenario(IfcBuildingPreview survey) {
        world = survey.world();
        notes = survey.notes();
    }

    /** What was found, and all that was left out. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (int index = 0; index < world.getLevelsCount(); index++) {
            int level = index;
            LevelSpec storey = world.getLevels(level);
            if (LevelHeightsAndStoreys.isStorey(storey)) {
                List<AreaSpec> areas = world.getAreasList().stream()
                        .filter(area -> area.getLevel() == level)
                        .toList();
                lines.add(String.format(
                        Locale.ROOT,
                        "Storey '%s' at %.2f m: %s, %s, %s",
                        storey.getName(),
                        storey.getElevation(),
                        count(areas.stream().filter(area -> area.getPartOf().isEmpty()), "space", "spaces"),
                        count(
                                world.getDoorsList().stream()
                                        .filter(door -> door.getLine().getLevel() == level),
                                "door",
                                "doors"),
                        count(areas.stream().filter(area -> area.getPartOf().equals("exits")), "exit", "exits")));
            }
        }
        world.getLinksList().stream()
                .map(link -> world.getLevels(link.getLevel()))
                .map(link -> link.getKind().name().charAt(0)
                        + link.getKind().name().substring(1).toLowerCase(Locale.ROOT) + " '"
                        + (link.getCore().isEmpty() ? link.getName() : link.getCore()) + "'")
                .distinct()
                .forEach(lines::add);
        notes.forEach(note -> lines.add("Warning: " + note));
        return lines.stream().map(TerminalFormatting::plain).toList();
    }

    private static String count(Stream<?> things, String one, String many) {
        return TerminalFormatting.count(things.count(), one, many);
    }

    private boolean has(String whole) {
        return world.getAreasList().stream().anyMatch(area -> area.getPartOf().equals(whole));
    }

    /** {@code path} leads from the scenario to the model. */
    String text(String name, String path) {
        String door = world.getDoorsList().stream()
                .map(each -> each.getLine().getName())
                .findFirst()
                .orElse("NAME");
        String crowd = """
                populations:
                  - name: occupants
                    from: rooms  # every space with a way out; or a list of the spaces' names
                    areaPerPerson: 10  # a guess, in square metres, as for offices
                evacuate:
                  at: 0
                  exit: exits  # the ground outside every outer door
                  reaction: {min: 0, max: 30}  # a guess, in seconds
                """;
        return """
                # 'throng check FILE --png PICTURE' draws the building as understood, and lists its names.
                version: 1
                name: %s
                seed: 1
                duration: 3600  # seconds at most; a run ends when everybody has left
                model:
                  file: %s
                  furniture: false  # true makes it an obstacle
                # doors:  # by name, GlobalId or a pattern with *; links, areas and levels likewise
                #   %s: {state: closed}
                """.formatted(StarterScenario.quoted(name), StarterScenario.quoted(path), StarterScenario.quoted(door))
                + (has("rooms") && has("exits")
                        ? crowd
                        : "# No room leads to a door to the outside. Draw an area named 'exits', and then add:\n"
                                + crowd.replaceAll("(?m)^", "# "));
    }
}
