package org.throng.scenario.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.engine.region.SingleRegionRun;
import org.throng.proto.AreaSpec;
import org.throng.proto.DoorChange;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.Scenario;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.DoorReader;

class ModelTest {
    private static final String EVACUATION = """
            duration: 300
            populations: {name: all, from: rooms, areaPerPerson: 12}
            evacuate: {at: 0, exit: exits}
            """;

    private static final byte[] LIBRARY = MadeUpModels.library("IFC4", false).bytes();

    static Scenario load(byte[] model, String... changes) {
        return Scenario.read(
                "s.yaml",
                ("model: {file: m.ifc}\n" + EVACUATION).getBytes(StandardCharsets.UTF_8),
                any -> model,
                List.of(changes));
    }

    private static WorldSpec world(byte[] model, String... changes) {
        return load(model, changes).world().spec();
    }

    private static List<String> areas(WorldSpec world) {
        return world.getAreasList().stream().map(AreaSpec::getName).toList();
    }

    private static double squareMetres(WorldSpec world, String area) {
        return PolygonOperations.of(world.getAreas(areas(world).indexOf(area))).getArea();
    }

    private static List<LevelSpec> links(WorldSpec world) {
        return world.getLinksList().stream()
                .map(link -> world.getLevels(link.getLevel()))
                .toList();
    }

    private static void assertEmpties(Scenario scenario, String... storeys) {
        assertThat(areas(scenario.world().spec()))
                .as("%s", scenario.warnings())
                .containsAll(Stream.of(storeys).map(name -> "rooms-" + name).toList());
        SingleRegionRun run = new SingleRegionRun(scenario.world(), scenario.start());
        while (!run.board().getFinished()) {
            run.step();
        }
        assertThat(run.board().getArrived()).isPositive().isEqualTo(run.board().getSpawned());
    }

    @Test
    void theExampleIsTheLibrary() {
        assertThat(Path.of("../examples/library.ifc")).hasBinaryContent(LIBRARY);
    }

    @Test
    void storeysSpacesDoorsAndLinksAreRead() {
        Scenario scenario = load(LIBRARY);
        WorldSpec world = scenario.world().spec();
        assertThat(scenario.warnings()).isEmpty();
        assertThat(world.getLevelsList().stream()
                        .filter(LevelHeightsAndStoreys::isStorey)
                        .map(level -> level.getName() + " " + level.getElevation()))
                .containsExactly("Ground floor 0.0", "First floor 3.06", "Second floor 6.12");
        assertThat(squareMetres(world, "1.1 Reading room")).isCloseTo(13 * 12 - 0.16, within(0.01));
        assertThat(areas(world).stream().filter(name -> name.startsWith("outside")))
                .containsExactly("outside Garden door", "outside Main entrance");
        assertThat(world.getDoorsList().stream()
                        .collect(Collectors.toMap(
                                door -> door.getLine().getName(),
                                door -> Math.round(
                                        100 * DoorReader.segment(door.getLine()).getLength()))))
                .hasSize(8)
                .containsEntry("Main entrance", 200L)
                .containsEntry("Stair door 2", 120L);
        assertThat(links(world).stream().map(link -> link.getKind() + " " + link.getCore()))
                .containsExactly("LIFT ", "STAIR Stair 1", "STAIR Stair 1", "STAIR Stair 1", "STAIR Stair 1");
        assertThat(world.getLinks(0).getMouthsCount()).isEqualTo(3);
        assertThat(world.getLevels(2).getWallsList()).anyMatch(wall -> Math.abs(wall.getHeight() - 2.9) < 0.01);
        assertEmpties(scenario, "Ground floor", "First floor", "Second floor");
    }

    @ParameterizedTest
    @CsvSource({"NetFloorArea, 12, 0, false", "GSA BIM Area, 13.44, 13.44, false", "GrossFloorArea, 20, 0, true"})
    void aStatedAreaIsHeldAgainstTheShapeAndAgainstTheMiddleOfTheWalls(
            String quantity, double stated, double toWallMiddles, boolean isWarnedOf) {
        IfcText model = new IfcText("IFC4", true);
        model.storey("Ground", 0);
        model.slab(0, 0, 4, 3);
        model.door("Way in", model.walls(0, 0, 4, 3, 2.8).get(0), 1, -0.2, 2.2, 0);
        model.statedArea(model.space("1", "Office", 0, 0, 4, 3), quantity, stated);
        Scenario scenario = load(model.bytes());
        WorldSpec world = scenario.world().spec();
        AreaSpec office = world.getAreas(areas(world).indexOf("1 Office"));
        assertThat(office.getModelledSquareMetres()).isCloseTo(12, within(0.01));
        assertThat(office.getStatedSquareMetres()).isEqualTo(stated);
        assertThat(office.getSquareMetresToWallMiddles()).isCloseTo(toWallMiddles, within(0.01));
        assertThat(scenario.warnings().toString().contains("3 % off the shape")).isEqualTo(isWarnedOf);
    }

    @Test
    void unitSchemaAndZipMakeNoDifference() throws IOException {
        WorldSpec plain = world(LIBRARY);
        assertThat(world(ModelRefusalsTest.zipped(LIBRARY, 1))).isEqualTo(plain);
        WorldSpec other = world(MadeUpModels.library("IFC2X3", true).bytes());
        assertThat(areas(other))
                .isEqualTo(areas(plain))
                .allSatisfy(area ->
                        assertThat(squareMetres(other, area)).isCloseTo(squareMetres(plain, area), within(0.01)));
    }

    @Test
    void theScenarioAmendsTheModelByName() {
        WorldSpec world = world(
                LIBRARY,
                "doors={'Room door *': {flow: 2}, Room door 1: {state: closed}}",
                "links={Stair 2: {towards: down}}",
                "areas={Lobby: {speedFactor: 0.5}, corner: {box: [0, 0, 1, 1]}}",
                "levels={name: First floor, obstacles: {box: [0, 0, 2, 2]}}",
                "model.furniture=true",
                "model.ignore=IfcColumn",
                "model.exits=Main*");
        assertThat(world.getDoorsList().stream()
                        .flatMap(door -> door.getChangesList().stream())
                        .map(DoorChange::getFlow))
                .containsExactly(2.0, 0.0, 2.0);
        assertThat(world.getLinksList().stream().filter(link -> link.getForwardSpeed() == 0))
                .hasSize(2);
        assertThat(world.getSpeedZonesList()).hasSize(3);
        assertThat(squareMetres(world, "1.1 Reading room")).isCloseTo(13 * 12 - 4 - 4.2, within(0.3));
        assertThat(areas(world)).contains("corner", "outside Main entrance").doesNotContain("outside Garden door");
        assertThatThrownBy(() -> load(LIBRARY, "doors={Garden dor: {state: closed}}"))
                .hasMessageContaining("the model has no door named 'Garden dor'")
                .hasMessageContaining("Garden door");
        assertThatThrownBy(() -> load(LIBRARY, "model.ignore=Piano")).hasMessageContaining("no element named 'Piano'");
    }

    @Test
    void aStoreyWithNoWayOutIsNamedUntilAStairIsAdded() {
        byte[] model = MadeUpModels.twoStoreys(nothing -> {}).bytes();
        assertThat(load(model).warnings())
                .singleElement()
                .asString()
                .containsPattern("storey 'Upper' \\(\\d{22}\\) has no way out");
        assertEmpties(
                load(
                        model,
                        "links.new={type: stair, from: {level: Ground, line: [[3, 5], [3, 6]]}, to: {level: Upper, line: [[8, 5], [8, 6]]}}"),
                "Upper");
    }

    @ParameterizedTest
    @CsvSource({"12, 0.9, 0", "18, 1.0, 0", "22, 1.1, 0", "32, 1.2, 0", "-20, 1.0, 0", "5, 1.2, 3"})
    void windingStairsOfAnyTurnCanBeWalked(double degreesEach, double width, double innerRadius) {
        IfcText model = MadeUpModels.twoStoreys(each -> each.element(
                "IFCSTAIR",
                "Spiral",
                "$",
                IntStream.range(0, 16)
                        .mapToObj(k -> {
                            double from = Math.toRadians(degreesEach * k);
                            double to = Math.toRadians(degreesEach * (k + 1));
                            double inner =
                                    innerRadius + Math.max(0.1, 0.22 / Math.abs(to - from) - width / 2 - innerRadius);
                            double outer = inner + width;
                            double y = innerRadius > 0 ? 2 : 4;
                            return each.prism(
                                    3 / 17.0 * (k + 1) - 0.05,
                                    3 / 17.0 * (k + 1),
                                    6 + inner * Math.cos(from),
                                    y + inner * Math.sin(from),
                                    6 + outer * Math.cos(from),
                                    y + outer * Math.sin(from),
                                    6 + outer * Math.cos(to),
                                    y + outer * Math.sin(to),
                                    6 + inner * Math.cos(to),
                                    y + inner * Math.sin(to));
                        })
                        .toArray(String[]::new)));
        assertEmpties(load(model.bytes()), "Upper");
    }

    @Test
    void rampsAndEscalatorsAreLinks() {
        Scenario ramp = load(MadeUpModels.twoStoreys(model -> {
                    model.element(
                            "IFCRAMP",
                            "Ramp",
                            "$",
                            model.slope(2, 3, 10, 4.5, 0, 1.5, 0.2),
                            model.box(10, 3, 12, 7, 1.3, 1.5),
                            model.slope(10, 5.5, 2, 7, 1.5, 3, 0.2));
                })
                .bytes());
        assertThat(links(ramp.world().spec()))
                .extracting(LevelSpec::getKind)
                .containsExactly(LevelSpec.Kind.RAMP, LevelSpec.Kind.RAMP);
        assertEmpties(ramp, "Upper");
        byte[] shop = MadeUpModels.shop().bytes();
        assertThat(load(shop).warnings()).singleElement().asString().contains("stands still", "'Escalator'");
        Scenario down = load(shop, "model.escalators={Esc*: down}");
        assertThat(down.world().spec().getLinks(0).getMouthsList())
                .extracting(LineSpec::getLevel)
                .containsExactly(1, 0);
        assertEmpties(down, "Upper");
        assertThat(load(shop, "model.escalators={Esc*: up}").warnings())
                .singleElement()
                .asString()
                .contains("has no way out");
    }

    @Test
    void mappedAndClippedBodiesStandInTheWay() {
        WorldSpec world = world(MadeUpModels.twoStoreys(model -> {
                    String map = model.add(
                            "IFCREPRESENTATIONMAP(%s,%s)",
                            model.axes(0, 0, 0), model.representation(model.box(0, 0, 0.5, 0.5, 0, 1)));
                    String twice = model.add(
                            "IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,%s,2.,$)",
                            model.add("IFCCARTESIANPOINT((4.,4.,0.))"));
                    model.element("IFCCOLUMN", "Mapped", "$", model.add("IFCMAPPEDITEM(%s,%s)", map, twice));
                    String above =
                            model.add("IFCHALFSPACESOLID(%s,.F.)", model.add("IFCPLANE(%s)", model.axes(0, 0, 0.1)));
                    model.element(
                            "IFCWALL",
                            "Cut down to a kerb",
                            "$",
                            model.add(
                                    "IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,%s,%s)",
                                    model.box(7, 2, 9, 4, 0, 2), above));
                })
                .bytes());
        assertThat(squareMetres(world, "G Hall")).isCloseTo(12 * 8 - 1, within(0.01));
    }

    @Test
    void whatIsSkippedIsListedAndNamesKeepTheirLetters() {
        byte[] model = MadeUpModels.twoStoreys(each -> {
                    each.element(
                            "IFCWALL",
                            "\\X2\\042104420435043D0430\\X0\\",
                            "$",
                            each.add("IFCSPHERE(%s,1.)", each.axes(5, 5, 1)));
                    each.element("IFCBUILDINGELEMENTPROXY", "Piano", "$", each.box(8, 2, 10, 3, 0, 1));
                    each.element(
                            "IFCSTAIR",
                            "Short",
                            "$",
                            each.treads(3, 1, 5, 6, 0, 0.17, 8).toArray(String[]::new));
                    each.space("\u00c7\u00e0\u00eb", "", 0, 0, 2, 2);
                })
                .bytes();
        assertThat(String.join("\n", load(model).warnings()))
                .containsPattern("IFCSPHERE, which is not supported: 'Стена' \\(\\d{22}\\)")
                .containsPattern("no known kind.*'Piano'")
                .containsPattern("no floor at its head: 'Short'")
                .contains("looks garbled");
        assertThat(squareMetres(world(model, "model.obstacles=Piano"), "G Hall"))
                .isCloseTo(12 * 8 - 2, within(0.2));
    }
}
