package org.throng.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.api.FxRobot;
import org.throng.recording.RunAddress;
import org.throng.viewer.camera.Viewpoint;
import org.throng.viewer.picture.FloorOverlayKind;
import org.throng.viewer.plan.ViewedWorld;
import org.throng.viewer.scenery.SceneryPolygonOperations;
import org.throng.viewer.window.LiveRunOrderClient;

/** Objects, streets, trains and knowledge in the picture, and the orders that clicks on them give. */
@ExtendWith(VirtualDisplay.class)
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SceneryTest {
    private static final double GREEN = 162;
    private static final double RED = 12;

    @TempDir
    Path folder;

    private static void assertHue(Color colour, double degrees) {
        assertThat(colour.getSaturation()).as(colour.toString()).isGreaterThan(0.15);
        assertThat(colour.getHue()).as(colour.toString()).isCloseTo(degrees, within(14.0));
    }

    @Test
    void anObjectsHoleIsNoWall() {
        assertThat(new ViewedWorld(Forecourt.world()).levels().get(0).solids())
                .isNotEmpty()
                .noneMatch(solid -> solid.footprint().intersects(SceneryPolygonOperations.inside(Forecourt.MACHINE)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void thePictureFollowsTheBoardAndThePickedMind(boolean flat) {
        try (Screen screen = new Screen(Forecourt.record(RunAddress.inFolder(folder)), 4.0, flat)) {
            screen.apply(session -> {
                session.camera.moveTo(new Viewpoint(15, 11, 0, 50, 90, 90));
                session.choose(now -> now.picking(1));
            });
            assertHue(screen.colourAt(2.1, 14.6, flat ? 0 : 1), 267);
            assertHue(screen.colourAt(14.1, 5, 0), GREEN);
            assertHue(screen.colourAt(15.7, 5, 0), RED);
            assertHue(screen.colourAt(22, 8, 0), GREEN);
            assertHue(screen.colourAt(4.5, 15, 0), 42);
            assertThat(screen.colourAt(7.5, 15, 0).getSaturation()).isLessThan(0.1);
            assertThat(screen.colourAt(25, 3, 0).getBrightness()).isLessThan(0.55);
            assertThat(screen.colourAt(8, 21.4, 0).getBrightness()).isGreaterThan(0.6);
            assertHue(screen.colourAt(14, 13, 0), RED);
            assertThat(screen.colourAt(18, 14, 0).getSaturation()).isLessThan(0.1);
            assertThat(screen.words("#person"))
                    .contains("tourist", "machine <b>", "0:00:05 R 1, Coast (7)", "ticket = 0");

            screen.apply(session -> session.playback.seek(7));
            assertHue(screen.colourAt(14.3, 5, 0), RED);
            assertHue(screen.colourAt(22, 8, 0), RED);
            assertThat(screen.colourAt(4.5, 15, 0).getSaturation()).isLessThan(0.1);
            assertThat(screen.colourAt(8, 21.4, 0).getBrightness()).isLessThan(0.45);
            assertHue(screen.colourAt(18, 14, 0), 330);
            assertThat(screen.words("#person")).contains("ticket = 1");

            screen.apply(session -> session.choose(now -> now.toggling(FloorOverlayKind.ZONES)));
            assertHue(screen.colourAt(12, 2, 0), 200);
            assertHue(screen.colourAt(4, 10, 0), 42);
        }
    }

    @Test
    void clicksGiveOrdersAndRefusalsAreShown() {
        List<String> given = new CopyOnWriteArrayList<>();
        LiveRunOrderClient operator = new LiveRunOrderClient() {
            @Override
            public int set(String runId, String object, String setting, String value) {
                given.add(String.join(" ", runId, object, setting, value));
                if (value.equals("plenty")) {
                    throw new IllegalArgumentException("it must be a whole number");
                }
                return 11;
            }

            @Override
            public int send(String runId, int person, double x, double y, String level) {
                given.add(String.format(Locale.ROOT, "%s %d %.0f %.0f %s", runId, person, x, y, level));
                return 12;
            }
        };
        FxRobot robot = new FxRobot();
        try (Screen screen = new Screen(Forecourt.record(RunAddress.inFolder(folder)), 4.0, false, operator)) {
            screen.apply(session -> session.camera.moveTo(new Viewpoint(8, 12, 0, 55, 80, 40)));
            robot.clickOn(screen.onDesktop(screen.pixel(15, 5, 0.8)));
            screen.until(() -> screen.node("#object").isVisible());
            screen.settle();
            robot.clickOn("Whole row").clickOn("Closed");
            screen.until(() -> screen.text("#notice").equals("gates: open = false, from 0:11.0"));

            robot.clickOn(screen.onDesktop(screen.pixel(10, 10, 1)));
            screen.until(() -> screen.node("#person").isVisible());
            robot.type(KeyCode.G).clickOn(screen.onDesktop(screen.pixel(18, 3, 0)));
            screen.until(() -> screen.text("#notice").endsWith("from 0:12.0"));

            robot.clickOn(screen.onDesktop(screen.pixel(2.5, 15, 0.5)));
            screen.until(() -> screen.node("#object").isVisible());
            screen.settle();
            assertThat(screen.words("#object")).contains("machine <b>", "3", "40");
            robot.clickOn(".text-field").write("plenty").type(KeyCode.ENTER);
            screen.until(() -> screen.text("#notice").endsWith("was refused: it must be a whole number"));
            assertThat(screen.<Double>ask(session -> session.camera.viewpoint().pitchDegrees()))
                    .as("the P of 'plenty' was no command")
                    .isEqualTo(40);
        }
        assertThat(given)
                .containsExactly(
                        "forecourt gates open false",
                        "forecourt 1 1018 3 ground",
                        "forecourt machine <b> duration plenty");
    }
}
