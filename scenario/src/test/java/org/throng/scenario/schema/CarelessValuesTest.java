package org.throng.scenario.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.throng.engine.region.SingleRegionRun;
import org.throng.proto.BadInputException;
import org.throng.scenario.Scenario;
import org.throng.scenario.schema.ScenarioSchema.Place;

/** Whatever stands in place of a value, the scenario is refused with its file and line, or else it runs. */
class CarelessValuesTest {
    private static final String WRONG =
            "[null, \"\", [], [1, 2], {}, {\"odd\": 1}, -1, 0, 1e-9, 5000, 1e9, 1e300, \"odd\", true]";

    /** Drawn for each value. {@code -Dcareless.kinds=99} tries all. */
    private static final int KINDS = Integer.getInteger("careless.kinds", 3);

    private static final int TICKS = 8;
    private static final Duration HANG = Duration.ofSeconds(60);

    @ParameterizedTest
    @MethodSource("org.throng.scenario.schema.Sample#all")
    void everyValue(Sample sample) throws JsonProcessingException {
        step(sample.load());
        List<JsonNode> kinds = new ArrayList<>(List.of(MissingNode.getInstance()));
        new ObjectMapper().readTree(WRONG).forEach(kinds::add);
        Random random = new Random(1);
        List<Place> places = new ScenarioSchema().places(sample);
        List<String> faults = new ArrayList<>();
        for (Place place : places.subList(1, places.size())) {
            Collections.shuffle(kinds, random);
            for (JsonNode wrong : kinds.subList(0, Math.min(KINDS, kinds.size()))) {
                String change = place + " = " + wrong;
                assertTimeoutPreemptively(HANG, () -> fault(place.with(wrong)), change)
                        .ifPresent(fault -> faults.add(change + ": " + fault));
            }
        }
        assertThat(faults).isEmpty();
    }

    /** What trying all kinds has found, which a draw of a few may miss. */
    @ParameterizedTest
    @CsvSource({"building.yaml, /links/lift/box/1, 1e9, m across", "flocks.yaml, /flocks/0/radius, 30, has no room"})
    void whatIsTooLargeIsRefusedWithItsPlace(String name, String path, double value, String cause) {
        Sample sample = Sample.all().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(sample.with(JsonPointer.compile(path), DoubleNode.valueOf(value))::load)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(name + ":1: ")
                .hasMessageContaining(cause);
    }

    private static Optional<String> fault(Sample sample) {
        boolean isLoaded = false;
        try {
            Scenario scenario = sample.load();
            isLoaded = true;
            step(scenario);
            return Optional.empty();
        } catch (RuntimeException thrown) {
            boolean isRefusal = !isLoaded
                    && thrown instanceof BadInputException
                    && String.valueOf(thrown.getMessage()).matches("(?s)\\w+\\.(yaml|csv|xlsx):\\d+: .+");
            return isRefusal
                    ? Optional.empty()
                    : Optional.of(thrown + " at "
                            + Arrays.stream(thrown.getStackTrace()).limit(3).toList());
        }
    }

    private static void step(Scenario scenario) {
        SingleRegionRun run = new SingleRegionRun(scenario.world(), scenario.start());
        for (int tick = 0; tick < TICKS && !run.board().getFinished(); tick++) {
            run.step();
        }
    }
}
