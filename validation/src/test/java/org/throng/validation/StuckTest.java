package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.throng.proto.Event;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

class StuckTest {
    @Test
    void nobodyInAQueueThatMovesIsStuck() {
        Trial trial = Trial.of("""
                        duration: 600
                        frameRate: 1
                        levels: [{walkable: 'POLYGON ((0 0, 10 0, 10 4, 14 4, 14 5, 10 5, 10 10, 0 10, 0 0))'}]
                        doors: {slow: {line: [[11, 4], [11, 5]], flow: 0.08}}
                        areas: {room: {box: [0, 0, 10, 10]}, out: {box: [13, 4, 14, 5]}}
                        populations: [{name: crowd, count: 150, from: room, journey: [{exit: out}]}]
                        """).run();
        assertThat(trial.board().getArrived()).isGreaterThan(40);
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
    }

    /** Whichever of two doors they near closes, and the other opens. */
    private static Trial betweenDoorsThatCloseByTurns(int changes) {
        return Trial.of(TrialLayouts.fill("""
                        duration: 400
                        levels: [{walkable: 'POLYGON ((0 0, 60 0, 60 2, 0 2, 0 0))'}]
                        doors:
                          west: {line: [[5, 0], [5, 2]], state: closed, schedule: [%s]}
                          east: {line: [[55, 0], [55, 2]], schedule: [%s]}
                        areas: {middle: {box: [24, 0, 26, 2]}, west: {box: [0, 0, 1, 2]}, east: {box: [59, 0, 60, 2]}}
                        populations: [{name: one, count: 1, from: middle, speed: 1.2, journey: [{exit: [west, east]}]}]
                        """, schedule(changes, 1), schedule(changes, 0)))
                .run();
    }

    private static String schedule(int changes, int openAfter) {
        return IntStream.rangeClosed(1, changes)
                .mapToObj(k -> "{at: " + 12 * k + ", state: " + (k % 2 == openAfter ? "open" : "closed") + "}")
                .collect(Collectors.joining(", "));
    }

    @Test
    void somebodyWhoShuttlesIsStuckUntilTheyGetOn() {
        Trial trial = betweenDoorsThatCloseByTurns(16);
        assertThat(trial.events(Event.Kind.STUCK)).isNotEmpty();
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void somebodyWhoTurnsBackOnceOrTwiceIsNot() {
        Trial trial = betweenDoorsThatCloseByTurns(2);
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
        assertThat(trial.leftBehind()).isZero();
    }
}
