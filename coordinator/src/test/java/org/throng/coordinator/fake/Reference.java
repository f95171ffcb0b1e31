package org.throng.coordinator.fake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunSummary;
import org.throng.engine.region.FrameAgents;
import org.throng.engine.region.SingleRegionRun;
import org.throng.proto.Event;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.frames.Frame;
import org.throng.scenario.Scenario;

/** Holds a run against the plain one in a single region. */
public final class Reference {
    private Reference() {}

    /** The same hash, and in the log every frame once, with the same people, places and events. */
    public static void assertSameRun(Scenario scenario, RunSummary summary, RunAddress address) {
        assertThat(summary.status()).as(summary.error()).isEqualTo(RunState.FINISHED);
        SingleRegionRun reference = new SingleRegionRun(scenario.world(), scenario.start());
        try (RunReader log = RunReader.open(address)) {
            for (int index = 0; index < log.frameCount(); index++) {
                List<Event> events = new ArrayList<>();
                while (reference.board().getTick()
                        < index * scenario.world().clock().ticksPerFrame()) {
                    reference.step();
                    events.addAll(reference.events());
                }
                Frame frame = log.frame(index);
                assertThat(frame.tick()).isEqualTo(reference.board().getTick());
                assertThat(frame.events()).isEqualTo(events);
                assertSamePeople(frame, reference.poses());
            }
            assertThat(log.end().map(RunSummary::of)).contains(summary);
        }
        assertThat(reference.board().getFinished())
                .as("the log has every frame")
                .isTrue();
        assertThat(summary.stateHash())
                .isEqualTo(HexFormat.of().toHexDigits(reference.board().getStateHash()));
    }

    private static void assertSamePeople(Frame frame, FrameAgents poses) {
        assertThat(frame.count()).isEqualTo(poses.count());
        for (int k = 0; k < poses.count(); k++) {
            int index = frame.indexOf(poses.id()[k]);
            if (index < 0
                    || frame.xMillimetres(index) != Math.round(poses.x()[k] * 1000.0)
                    || frame.yMillimetres(index) != Math.round(poses.y()[k] * 1000.0)) {
                throw new AssertionError("agent " + poses.id()[k] + " is out of place at tick " + frame.tick());
            }
        }
    }
}
