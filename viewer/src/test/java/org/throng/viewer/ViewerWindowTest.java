package org.throng.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.throng.recording.RunAddress;
import org.throng.recording.RunListEntry;
import org.throng.recording.RunWriter;
import org.throng.recording.broker.EmbeddedBroker;
import org.throng.viewer.camera.Viewpoint;
import org.throng.viewer.looks.ColourMode;
import org.throng.viewer.looks.PersonPalette;
import org.throng.viewer.picture.FloorOverlayKind;
import org.throng.viewer.picture.SceneColours;
import org.throng.viewer.window.RunView;
import org.throng.viewer.window.ViewOptions;
import org.throng.viewer.window.ViewerState;

/** The window as a user works it, with mouse and keys, on runs in a real broker. */
@ExtendWith(VirtualDisplay.class)
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ViewerWindowTest {
    private static final Hall HALL = Hall.SMALL;

    @TempDir
    static Path data;

    private static EmbeddedBroker broker;
    private static RunAddress recorded;

    private FxRobot robot;

    @BeforeEach
    void recordOnce() {
        if (broker == null) {
            broker = EmbeddedBroker.start(data, 0);
            recorded = HALL.record(new RunAddress.InKafka(broker.cluster(), "hall"), 20);
        }
        robot = new FxRobot();
    }

    @AfterAll
    static void stopBroker() {
        if (broker != null) {
            broker.close();
        }
    }

    static void assertHue(Color seen, Color expected) {
        assertThat(seen.getSaturation()).as("saturation of %s", seen).isGreaterThan(0.5);
        assertThat(seen.getHue()).as("hue of %s", seen).isCloseTo(expected.getHue(), within(12.0));
    }

    static Color category(int index) {
        return PersonPalette.colour(PersonPalette.rgb(PersonPalette.category(index)));
    }

    @Test
    void scrubbingMovesPeopleAndAClickPicksOne() {
        try (Screen screen = new Screen(recorded, 0.0, false)) {
            screen.apply(session -> session.camera.moveTo(new Viewpoint(5, -1, 0, 24, 90, 35)));
            robot.clickOn((Node node) ->
                    node instanceof Button button && button.getText().equals("Population"));
            screen.until(() -> screen.viewerState().choices().colours().equals(ColourMode.POPULATION));
            screen.settle();
            assertHue(screen.colourAt(0, -3, 1.2), category(1));
            assertThat(screen.colourAt(10, -3, 1.2).getSaturation()).isLessThan(0.15);

            robot.moveTo("#timeline")
                    .moveBy(-150, 0)
                    .press(MouseButton.PRIMARY)
                    .moveBy(150, 0)
                    .release(MouseButton.PRIMARY);
            screen.until(() -> Math.abs(screen.viewerState().playback.seconds() - 10) < 0.06);
            screen.settle();
            double seconds = screen.ask(session -> session.scene().moment().seconds());
            assertHue(screen.colourAt(seconds, -3, 1.2), category(1));
            assertThat(screen.colourAt(0, -3, 0.3).getSaturation()).isLessThan(0.15);
            assertThat(screen.ask(ViewerState::drawn).fine()).isPositive();

            robot.clickOn(screen.onDesktop(screen.pixel(seconds, -3, 1.2)));
            screen.until(() -> screen.node("#person").isVisible());
            assertThat(robot.from(screen.node("#person")).lookup(".label").queryAllAs(Labeled.class))
                    .extracting(Labeled::getText)
                    .contains("Person 1", "walking", "1.00 m/s", "east_exit", "scout");
            assertThat(screen.<String>ask(session -> screen.text("#present"))).isEqualTo("98");

            robot.clickOn("Follow");
            screen.until(() -> screen.viewerState().camera.viewpoint().y() == -3);
            screen.apply(session -> session.playback.seek(17));
            assertThat(screen.ask(ViewerState::scene).view().viewpoint.x()).isCloseTo(17, within(0.001));
        }
    }

    @Test
    void keysAndMouseMoveTimeAndCamera() {
        try (Screen screen = new Screen(recorded, 3.0, false)) {
            Viewpoint start = screen.ask(session -> session.camera.viewpoint());
            robot.clickOn(screen.onDesktop(new Point2D(30, 400)));
            robot.type(KeyCode.RIGHT, KeyCode.UP, KeyCode.H);
            screen.until(() ->
                    screen.node("#help").isVisible() && screen.text("#time").equals("0:03.1"));
            assertThat(screen.<Double>ask(session -> session.playback.speed())).isEqualTo(2);

            robot.type(KeyCode.ESCAPE).press(MouseButton.PRIMARY).moveBy(60, 0).release(MouseButton.PRIMARY);
            screen.until(() -> screen.viewerState().camera.viewpoint().yawDegrees() < start.yawDegrees() - 10);
            robot.press(KeyCode.Q);
            screen.until(() -> screen.viewerState().camera.viewpoint().distance() < 0.9 * start.distance());
            robot.release(KeyCode.Q).type(KeyCode.P);
            screen.until(() -> screen.viewerState().camera.viewpoint().pitchDegrees() == 90);
        }
    }

    @Test
    void aSeekShowsThePixelsThatPlayingShows() {
        int[] played;
        double seconds;
        try (Screen screen = new Screen(recorded, 4.0, false)) {
            showEverything(screen);
            screen.apply(session -> session.playback.play());
            screen.until(() -> {
                boolean there = screen.viewerState().playback.seconds() > 6.5;
                if (there) {
                    screen.viewerState().playback.pause();
                }
                return there;
            });
            screen.settle();
            seconds = screen.ask(session -> session.scene().moment().seconds());
            played = screen.pixels();
        }
        try (Screen screen = new Screen(recorded, 19.0, false)) {
            showEverything(screen);
            assertThat(Arrays.equals(screen.pixels(), played)).isFalse();
            screen.apply(session -> session.playback.seek(seconds));
            assertThat(Arrays.mismatch(screen.pixels(), played)).isEqualTo(-1);
        }
    }

    private static void showEverything(Screen screen) {
        screen.apply(session -> {
            session.camera.moveTo(new Viewpoint(-3, 3, 0, 26, 60, 25));
            session.choose(now -> now.toggling(FloorOverlayKind.TRAILS).toggling(FloorOverlayKind.DENSITY));
        });
    }

    @Test
    void aLiveRunIsFollowedThroughARestartOfTheBroker() {
        RunAddress live = new RunAddress.InKafka(broker.cluster(), "live");
        try (RunWriter writer = RunWriter.create(live, "live", HALL.world())) {
            HALL.write(writer, 0, 10);
            try (Screen screen = new Screen(live, null, false)) {
                HALL.write(writer, 11, 30);
                screen.until(() -> screen.text("#time").equals("0:03.0"));
                broker.close();
                screen.until(() -> screen.text("#notice").contains(broker.address()));
                broker = EmbeddedBroker.start(data, broker.port());
                HALL.write(writer, 31, 60);
                screen.until(() -> screen.text("#time").equals("0:06.0"));
                assertHue(screen.colourAt(24, -2, 0.8), SceneColours.door(0));
            }
        }
    }

    @Test
    void aRunIsOpenedFromTheList() {
        CompletableFuture<Void> browsing = CompletableFuture.runAsync(() -> Viewer.browse(
                "Kafka",
                () -> RunListEntry.inKafka(broker.cluster()).stream()
                        .filter(run -> run.runId().equals("hall"))
                        .toList(),
                ViewOptions.DEFAULT));
        FxToolkit.pulseUntil(() -> robot.lookup("hall <b>").tryQuery().isPresent());
        robot.clickOn("hall <b>").clickOn("Open");
        FxToolkit.pulseUntil(() -> Window.getWindows().stream()
                .anyMatch(window -> window.getScene().getRoot() instanceof RunView view
                        && view.viewerState().drawn().people() == HALL.people()));
        assertThat(browsing).isNotDone();
        robot.interact(() -> robot.listWindows().forEach(Window::hide));
        browsing.join();
    }
}
