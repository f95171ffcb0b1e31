package org.throng.scenario.flocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.proto.BadInputException;

class FlockMistakesTest {
    private static final String TEXT = """
            flocks:
              - {name: a, role: prey, count: 5, from: patch}
              - {name: b, role: predator, count: 1, from: west}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            flocks.a.steering.seperate=1                            | did you mean 'separate'
            flocks.a.steering.align.rnage=1                         | unknown key 'rnage'
            flocks.a.steering.align=-1                              | 'weight' must be between 0 and 1000
            flocks.a.steering.align={beyond: 2, range: 1}           | 'beyond' must be less than 'range'
            flocks.a.steering.seek=1                                | one of 'flock', 'point' is needed
            flocks.a.steering.followLeader=1                        | 'flock' is missing
            flocks.a.steering.seek.flock=c                          | there is no flock named 'c'
            flocks.a.steering.seek.point=[1]                        | must be [x, y] or [x, y, z]
            flocks.a.steering.followPath.path=[[1, 1], [1, 1]]      | two different points
            flocks.a.steering.followPath.path=[[1, 1], [2, 1, 3]]   | every point of a path has a height
            flocks.a.steering.followFlow.vectors=[[[1, 1]], []]     | is an empty list
            flocks.a.height=[5, 1]                                  | with the lower first
            flocks.a.startHeight=3                                  | must be between 0.5 and 0.5
            flocks.a.topSpeed=1                                     | 'topSpeed' must be between 1.5 and
            flocks.a.role=boss                                      | unknown role 'boss'
            flocks.b.name=a                                         | two flocks or populations are named 'a'
            obstacles=[{ball: [0, 0], radius: 9}]                   | area 'patch' has no room for flock 'a'
            """)
    void namesItsCause(String change, String cause) {
        assertThatThrownBy(() -> Tank.scenario(1, TEXT, change))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void twoLargeFlocksCannotSeeEachOtherFromAfar() {
        assertThatThrownBy(() -> Tank.scenario(1, TEXT, "flocks.a.count=1001", "flocks.b.count=1001"))
                .hasMessageContaining("scenario.yaml")
                .hasMessageContaining("both have over 1000 members");
    }

    @Test
    void aRangeBeyondSightIsWarnedOf() {
        assertThat(Tank.scenario(1, TEXT).warnings()).isEmpty();
        assertThat(Tank.scenario(1, TEXT, "flocks.a.steering.cohere.range=9").warnings())
                .singleElement()
                .asString()
                .contains("beyond the flock's 'sight' of 2.4 m");
    }
}
