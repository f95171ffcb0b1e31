package org.throng.scenario.facilities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.proto.BadInputException;
import org.throng.proto.WorldSpec;
import org.throng.scenario.Scenario;
import org.throng.scenario.site.ScenarioFiles;

class ObjectMistakesTest {
    private static final String HALL = """
            levels: [{walkable: 'POLYGON ((0 0, 40 0, 40 12, 0 12, 0 0))'}]
            areas: {in: {box: [10, 0, 16, 2]}, out: {box: [38, 0, 40, 12]}}
            objects:
              machine: {type: ticket-machine, at: [0.3, 6]}
              gates: {type: ticket-gate, line: [[25, 0], [25, 12]], count: 3, towards: out}
            populations: [{name: a, count: 5, from: in, journey: [{use: ticket}, {exit: out}]}]
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "objects.machine.type=ticket-mashine|did you mean 'ticket-machine'",
                "objects.machine.at=[-5, 6]|'machine' has no free floor in front of it",
                "objects.machine.usable.effect=tiket = 1|a condition tests 'ticket', which no",
                "objects.machine.usable.effect=ticket|is no effect",
                "objects.machine.usable.needs=this.stock > 0|belongs under 'ready'",
                "objects.machine.usable.ready=this.stock > 0|there is no setting named 'stock'",
                "objects.machine.line=[[0, 0], [1, 1]]|'line' is only for gates",
                "objects.machine.queue=[[2, 6], [2, 20]]|meets a wall",
                "objects.machine.part=2|'part' picks one of the shapes",
                "objects.machine.extends=stamper|unknown key 'extends'",
                "objects.gates.count=20|20 gates need 17.00 m",
                "objectTypes.ticket-machine.extends=ticket-machine|extends itself",
                "populations.a.journey.0.use=tickets|did you mean 'ticket'",
                "populations.a.profile=turist|did you mean 'tourist'",
                "profiles.commuter.distance=-1|'distance' must be between 0",
                "commands=[{at: 1, set: gate, setting: open, value: false}]|no object named 'gate'",
                "commands=[{at: 1, set: machine, setting: direction, value: both}]|has no setting 'direction'",
                "commands=[{at: 1, send: 9, to: [5, 5]}]|there is no person 9",
                "commands=[{at: 1, send: 1, to: [5, 50]}]|not on the walkable floor"
            })
    void namesTheCause(String change, String message) {
        assertThatThrownBy(() -> Scenario.parse(HALL, change))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void objectsComeFromTheBlocksOfADrawing() {
        String drawing = "0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nTVM\n10\n0\n20\n0\n" + outline("0", 1, 0.6)
                + "0\nENDBLK\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n" + outline("floor", 20, 10)
                + "0\nINSERT\n8\nkit\n2\nTVM\n10\n5\n20\n0\n0\nINSERT\n8\nkit\n2\nTVM\n10\n9\n20\n9.4\n0\nENDSEC\n0\nEOF\n";
        String text =
                "levels: [{plan: {file: hall.dxf, walkable: [floor], units: m}}]\nobjects: {tvm: {type: ticket-machine, block: TVM}}";
        WorldSpec world = Scenario.read(
                        "hall.yaml",
                        text.getBytes(StandardCharsets.UTF_8),
                        ScenarioFiles.of(Map.of("hall.dxf", drawing.getBytes(StandardCharsets.UTF_8))),
                        List.of())
                .world()
                .spec();
        assertThat(world.getFacilities().getObjectsList())
                .extracting(object -> List.of(object.getX() + world.getOriginX(), object.getFacingY()))
                .containsExactlyInAnyOrder(List.of(5.5, 1.0), List.of(9.5, -1.0));
    }

    private static String outline(String layer, double width, double height) {
        return "0\nLWPOLYLINE\n8\n" + layer + "\n90\n4\n70\n1\n10\n0\n20\n0\n10\n" + width + "\n20\n0\n10\n" + width
                + "\n20\n" + height + "\n10\n0\n20\n" + height + "\n";
    }
}
