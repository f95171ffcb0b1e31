package org.throng.cli.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.Simulation;
import org.throng.cli.Throng;

class PlanCommandsTest {
    private static final Path EXAMPLES = Path.of("../examples");
    private static final Path REAL_PLANS = Path.of("../../shared/plans/dxf");

    /** Two rooms behind a door of 0.3 m, and a third that has none. */
    private static final String SHUT_IN = """
            levels:
              - walkable: MULTIPOLYGON (((0 0, 5 0, 5 2, 6 2, 6 0, 10 0, 10 5, 6 5, 6 2.3, 5 2.3, 5 5, 0 5, 0 0)), ((11 0, 14 0, 14 5, 11 5, 11 0)))
            areas: {room: {box: [0, 0, 4, 5]}, out: {box: [9, 0, 10, 5]}}
            populations: [{name: crowd, count: 5, from: room, journey: [{exit: out}]}]
            """;

    @TempDir
    Path folder;

    private record Outcome(int exitCode, String out, String err) {}

    private static Outcome throng(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Throng.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Arrays.stream(words).map(Object::toString).toArray(String[]::new));
        return new Outcome(exitCode, out.toString(), err.toString());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void checkSummarisesAndWarns() {
        Outcome outcome = throng("check", EXAMPLES.resolve("clinic.yaml"), "--set", "populations.waiting.rate=0.1");
        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out()).contains("120 people", "x -3.0 to 33.0 m", "area street: 3.0 m2");
        assertThat(outcome.err()).startsWith("Warning: ").contains("after the run's end");
    }

    @Test
    void aRefusedScenarioIsDrawnWithItsCause() throws IOException {
        Path png = folder.resolve("plan.png");
        Outcome outcome = throng("check", write("s.yaml", SHUT_IN), "--png", png);
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err())
                .contains(
                        "15.0 m2 cut off",
                        "25.3 m2 more out of reach",
                        "1 gap too narrow",
                        "s.yaml:4: area 'out' cannot be reached");
        BufferedImage image = ImageIO.read(png.toFile());
        List<Integer> across = IntStream.range(0, image.getWidth())
                .mapToObj(x -> image.getRGB(x, image.getHeight() / 4))
                .toList();
        assertThat(across)
                .containsSubsequence(
                        LevelPlanPainter.HINDERED.getRGB(),
                        LevelPlanPainter.SOLID.getRGB(),
                        LevelPlanPainter.FLOOR.getRGB(),
                        LevelPlanPainter.CUT_OFF.getRGB());
    }

    @Test
    void theFloorIsDrawnWhenAnAreaMissesIt() throws IOException {
        Path png = folder.resolve("plan.png");
        assertThat(throng("check", write("s.yaml", SHUT_IN.replace("9, 0, 10", "19, 0, 20")), "--png", png)
                        .err())
                .contains("has no walkable floor");
        assertThat(png).isNotEmptyFile();
    }

    @Test
    void aPictureNeverReplacesThePlan() throws IOException {
        Path plan = folder.resolve("plan.png");
        ImageIO.write(new BufferedImage(40, 40, BufferedImage.TYPE_INT_ARGB), "png", plan.toFile());
        byte[] before = Files.readAllBytes(plan);
        Path scenario = folder.resolve("s.yaml");
        assertThat(throng("init", plan, "--out", scenario).exitCode()).isZero();
        assertThat(throng("check", scenario, "--png", plan).exitCode()).isEqualTo(2);
        assertThat(throng("check", scenario, "--png", scenario).exitCode()).isEqualTo(2);
        assertThat(throng("init", plan, "--out", plan, "--overwrite").exitCode())
                .isEqualTo(2);
        assertThat(throng("init", plan, "--out", scenario).err()).contains("--overwrite");
        assertThat(plan).hasBinaryContent(before);
    }

    @Test
    void initListsLayersAndKeepsTheirNamesAsText() throws IOException {
        String name = "Wall \"A\": [1], #2 \\ ü";
        Path plan = write(
                "it's: a plan.dxf",
                Files.readString(EXAMPLES.resolve("clinic.dxf")).replace("A-WALL", name));
        Path scenario = folder.resolve("new/s.yaml");
        assertThat(throng("init", plan, "--out", scenario).out())
                .contains(name, "A-FURN", "Blocks: BENCH", "Units: mm");
        Simulation simulation = Simulation.load(scenario).run();
        assertThat(simulation.arrived()).isEqualTo(100);
    }

    @Test
    void everybodyLeavesTheClinic() {
        assertThat(Simulation.load(EXAMPLES.resolve("clinic.yaml")).run().arrived())
                .isEqualTo(120);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jps_Gallery", "jps_ISO-Office", "jpseditor_mixedusage", "house_floorplan", "jps_turns"})
    void crowdsLeaveRealBuildingsAsInitUnderstandsThem(String name) {
        assumeTrue(Files.exists(REAL_PLANS), "the third-party plans are not beside the checkout");
        Path scenario = folder.resolve("s.yaml");
        assertThat(throng("init", REAL_PLANS.resolve(name + ".dxf"), "--out", scenario)
                        .exitCode())
                .isZero();
        Simulation simulation = Simulation.load(scenario).run();
        assertThat(simulation.arrived()).isPositive().isEqualTo(simulation.spawned());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sx,sy,gx,gy\n0.5,0,3.5,4\n1,1,12,1\n",
                "0.5 0 3.5 4\n1 1 12 1",
                "Routes\n\nid;GX;GY;SX;SY\r\n\"a;b\";3,5;4;0,5;0\r\nc;12;1;1;1\r\n;;;;\r\n"
            })
    void routeAddsALengthToEachRow(String queries) throws IOException {
        Outcome outcome = throng(
                "route",
                write("s.yaml", SHUT_IN.replaceFirst("populations.*", "")),
                "--queries",
                write("q.csv", queries),
                "--radius",
                "0");
        assertThat(outcome.out()).isEqualTo("sx,sy,gx,gy,length\n0.5,0,3.5,4,5.000\n1,1,12,1,\n");
        assertThat(outcome.err()).contains("there is no route");
    }

    @Test
    void checkListsObjectsAndTrains() {
        assertThat(throng("check", EXAMPLES.resolve("station.yaml")).out())
                .containsPattern("object west-gates: \\d+ x gate")
                .containsPattern("train .*: platform 1, 8:\\d\\d:\\d\\d to 8:")
                .doesNotContain("door west-gates");
    }

    @Test
    void routeNamesABadRow() throws IOException {
        Outcome outcome = throng(
                "route",
                EXAMPLES.resolve("clinic.yaml"),
                "--queries",
                write("q.csv", "sx,sy,gx,gy\n1,2,3,4\n#N/A,2,3,4\n"));
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("q.csv:3: '#N/A' is not a number");
    }
}
