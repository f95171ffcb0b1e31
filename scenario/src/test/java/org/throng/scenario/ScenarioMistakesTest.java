package org.throng.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.proto.BadInputException;
import org.throng.proto.WorldSpec;
import org.throng.scenario.site.ScenarioFiles;

class ScenarioMistakesTest {
    private static final String GOOD = """
            version: 1
            levels:
              - name: ground
                walkable: POLYGON ((0 0, 20 0, 20 10, 0 10, 0 0), (9 4, 11 4, 11 6, 9 6, 9 4))
            areas:
              hall: {box: [1, 1, 5, 6]}
              door: {box: [19, 4, 20, 6]}
            populations:
              - name: crowd
                count: 10
                from: hall
                journey:
                  - exit: door
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            count: 10         | cuont: 10                        | 10 | unknown key 'cuont'; did you mean 'count'?
            count: 10         | count: ten                       | 10 | 'count' must be a number, but is 'ten'
            count: 10         | count: 2.5                       | 10 | must be a whole number
            count: 10         | count: -1                        | 10 | must be between 0 and
            count: 10         | count: 500                       | 10 | 500 people do not fit into area 'hall' (20.0 m²)
            count: 10         | rate: 1                          | 9  | 'count' is missing
            from: hall        | count: 3                         | 11 | 'count' is given twice
            from: hall        | from: hal                        | 11 | no area named 'hal'; did you mean 'hall'?
            exit: door        | exit: []                         | 13 | empty list
            exit: door        | {exit: door, visit: hall}        | 13 | cannot both be given
            - exit: door      | [{exit: door}, {visit: hall}]    | 13 | nobody reaches this step
            exit: door        | branch: [{share: 0.5}]           | 13 | the shares add up to 0.500
            [19, 4, 20, 6]    | [9.5, 4.5, 10, 5]                | 7  | area 'door' has no walkable floor
            [19, 4, 20, 6]    | [19, 4, 20]                      | 7  | must be [x0, y0, x1, y1], but is a list of 3
            [1, 1, 5, 6]      | [0, 0, 0.1, 6]                   | 11 | no room for a body
            9 4, 11 4, 11 6, 9 6, 9 4 | 9 0, 11 0, 11 10, 9 10, 9 0 | 13 | 'door' cannot be reached from area 'hall': no floor joins them
            9 4, 11 4, 11 6, 9 6, 9 4 | 9 0, 11 0, 11 9.8, 9 9.8, 9 0 | 13 | too narrow for a body of radius
            0 10, 0 0)        | 0 10)                            | 4  | a ring must end at the point at which it starts
            20 0, 20 10       | 20 10, 20 0                      | 4  | crosses itself at (10.000 5.000)
            20 0, 20 10       | 20000 0, 20000 10                | 3  | is it drawn in millimetres?
            POLYGON           | POLYGONE                         | 4  | not valid WKT
            walkable: POLYGON | plan: {file: floor.wkt} #        | 4  | floor.wkt was not supplied
            version: 1        | version: 2                       | 1  | of version 2
            version: 1        | duration: 1,5                    | 1  | a decimal point
            version: 1        | timeStep: 0.5                    | 1  | needs a time step of at most
            version: 1        | walking: {timeGapp: 1}           | 1  | did you mean 'timeGap'?
            version: 1        | walking: social-farce            | 1  | did you mean 'social-force'?
            version: 1        | walking: {model: my-own}         | 1  | add its jar to THRONG_PLUGINS
            version: 1        | "doors: {d: {line: [[3, 1], [3, 9]]}}" | 1 | must run from wall to wall
            version: 1        | name: &loop [*loop]              | 1  | levels of nesting
            hall: {box        | hall: {{box                      | 7  | not valid YAML
            """)
    void namesFileLineAndCause(String right, String wrong, int line, String cause) {
        assertThatThrownBy(() -> Scenario.parse(GOOD.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("scenario.yaml:" + line + ": ")
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
    }

    @Test
    void namesATab() {
        assertThatThrownBy(() -> Scenario.parse(GOOD.replace("  hall:", "\thall:")))
                .hasMessageContaining(":6: a tab is used");
    }

    @Test
    void blamesAnOverrideForItsOwnMistake() {
        assertThatThrownBy(() -> Scenario.parse(GOOD, "populations.crowd.count=x"))
                .hasMessageStartingWith("--set populations.crowd.count=x: 'count' must be a number");
        assertThatThrownBy(() -> Scenario.parse(GOOD, "populations.crow.count=1"))
                .hasMessageContaining("did you mean 'crowd'?");
    }

    @Test
    void overridesReachListsByNameOrPositionAndAddKeys() {
        WorldSpec world = Scenario.parse(GOOD, "populations.crowd.count=7", "populations[0].speed.mean=1", "seed=5")
                .world()
                .spec();
        assertThat(world.getPopulations(0).getCount()).isEqualTo(7);
        assertThat(world.getPopulations(0).getPeople(0).getSpeed().getMean()).isEqualTo(1);
        assertThat(world.getSeed()).isEqualTo(5);
    }

    @Test
    void guessesNoTypes() {
        WorldSpec world = Scenario.parse(GOOD.replace("door", "no")
                        .replace("count: 10", "COUNT: 1e1")
                        .replace("version: 1", "seed: 010"))
                .world()
                .spec();
        assertThat(world.getAreas(1).getName()).isEqualTo("no");
        assertThat(world.getPopulations(0).getCount()).isEqualTo(10);
        assertThat(world.getSeed()).isEqualTo(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsCommonEncodingsAndLineEnds(String encoding) {
        byte[] saved = ("name: Gare de l’Est é\n" + GOOD).replace("\n", "\r\n").getBytes(Charset.forName(encoding));
        assertThat(Scenario.read("s.yaml", saved, ScenarioFiles.of(Map.of()), List.of())
                        .world()
                        .spec()
                        .getName())
                .isEqualTo("Gare de l’Est é");
    }

    @Test
    void readsJsonIndentedByTabs() {
        Scenario scenario = Scenario.parse(
                "{\n\t\"name\": \"j\",\n\t\"levels\": [{\"walkable\": \"POLYGON ((0 0, 1 0, 1 1, 0 0))\"}]\n}");
        assertThat(scenario.world().spec().getName()).isEqualTo("j");
        assertThat(scenario.warnings()).containsExactly("scenario.yaml:1: the scenario has no people");
    }

    @Test
    void warnsOfAPartOfTheSourceThatIsCutOff() {
        Scenario scenario = Scenario.parse(GOOD.replace("9 4, 11 4, 11 6, 9 6, 9 4", "2 0, 2.2 0, 2.2 10, 2 10, 2 0"));
        assertThat(scenario.warnings()).singleElement().asString().contains(":11: about", "of area 'hall' is cut off");
    }

    @Test
    void subdividesTheTimeStepForSocialForce() {
        WorldSpec world = Scenario.parse(GOOD, "walking=social-force").world().spec();
        assertThat(world.getTickSeconds()).isEqualTo(0.01);
        assertThat(world.getTicksPerFrame()).isEqualTo(10);
    }
}
