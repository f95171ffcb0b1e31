package org.throng.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.throng.viewer.ViewerWindowTest.assertHue;
import static org.throng.viewer.ViewerWindowTest.category;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.jcodec.api.FrameGrab;
import org.jcodec.api.JCodecException;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.throng.proto.BadInputException;
import org.throng.recording.RunAddress;
import org.throng.viewer.camera.Viewpoint;
import org.throng.viewer.looks.ColourMode;
import org.throng.viewer.looks.PersonPalette;
import org.throng.viewer.picture.DisplayOptions;
import org.throng.viewer.picture.FloorOverlayKind;
import org.throng.viewer.picture.SceneRenderer.Drawn;
import org.throng.viewer.picture.WireframeOrSolidMode;
import org.throng.viewer.window.ViewOptions;
import org.throng.viewer.window.ViewerState;

/** What is drawn, by its pixels. */
@ExtendWith(VirtualDisplay.class)
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PictureTest {
    @TempDir
    Path folder;

    @Test
    void aLargeCrowdUsesAllFourLevelsOfDetailWithinABudget() {
        Hall hall = new Hall(300, 60);
        try (Screen screen = new Screen(hall.record(RunAddress.inFolder(folder), 1), 0.5, false)) {
            screen.apply(session -> session.camera.moveTo(new Viewpoint(-12, 30, 0, 14, 180, 12)));
            Drawn drawn = screen.ask(ViewerState::drawn);
            assertThat(drawn.fine()).isBetween(1, 200);
            assertThat(drawn.coarse()).isBetween(1, 800);
            assertThat(drawn.sprites()).isBetween(1, 5000);
            assertThat(drawn.dots()).isPositive();
            assertThat(drawn.people()).isLessThan(hall.people());

            int[] before = screen.pixels();
            screen.apply(session -> session.camera.orbit(0, -8));
            assertThat(Arrays.equals(screen.pixels(), before)).isFalse();
            screen.apply(session -> session.camera.orbit(0, 8));
            assertThat(Arrays.mismatch(screen.pixels(), before))
                    .as("what earlier dots left behind")
                    .isEqualTo(-1);

            screen.apply(session -> session.camera.moveTo(new Viewpoint(12, 30, 0, 8, 0, 30)));
            assertThat(screen.ask(ViewerState::drawn).people()).isZero();
        }
    }

    @Test
    void spritesAndDotsStandWhereThePeopleAre() {
        Hall hall = Hall.SMALL;
        try (Screen screen = new Screen(hall.record(RunAddress.inFolder(folder), 1), 0.0, false)) {
            screen.apply(session -> session.choose(now -> now.with(ColourMode.POPULATION)));
            screen.apply(session -> session.camera.moveTo(new Viewpoint(0, 0, 0, 125, 90, 30)));
            assertThat(screen.ask(ViewerState::drawn).sprites()).isEqualTo(hall.people());
            assertHue(screen.colourAt(0, -3, 1.1), category(1));
            screen.apply(session -> session.choose(now -> now.with(WireframeOrSolidMode.POINTS)));
            assertThat(screen.ask(ViewerState::drawn).dots()).isEqualTo(hall.people());
            assertHue(screen.colourAt(0, -3, 0.85), category(1));
            assertHue(screen.colourAt(25, hall.y(2), Hall.GALLERY_METRES + 0.85), category(0));

            screen.apply(session -> session.choose(now -> now.onLevel(1)));
            assertThat(screen.ask(ViewerState::drawn).people()).isEqualTo(1);
        }
    }

    @Test
    void everyChoiceChangesThePicture() {
        try (Screen screen = new Screen(Hall.SMALL.record(RunAddress.inFolder(folder), 5), 4.0, false)) {
            Set<Integer> pictures = new HashSet<>();
            List<ColourMode> modes = screen.viewerState().plan().colourModes();
            List<FloorOverlayKind> overlays = screen.viewerState().overlays();
            for (ColourMode colours : modes) {
                screen.apply(session -> session.choose(now -> now.with(colours)));
                pictures.add(Arrays.hashCode(screen.pixels()));
            }
            for (FloorOverlayKind overlay : overlays) {
                screen.apply(session -> session.choose(now -> now.toggling(overlay)));
                pictures.add(Arrays.hashCode(screen.pixels()));
            }
            for (WireframeOrSolidMode style : WireframeOrSolidMode.values()) {
                screen.apply(session -> session.choose(now -> now.with(style)));
                pictures.add(Arrays.hashCode(screen.pixels()));
            }
            assertThat(pictures).hasSize(modes.size() + overlays.size() + WireframeOrSolidMode.values().length - 1);
        }
    }

    @Test
    void theDensityMapFollowsTheCrowdIn3dAnd2d() {
        RunAddress run = Hall.SMALL.record(RunAddress.inFolder(folder), 15);
        Color onePerSquareMetre = PersonPalette.colour(PersonPalette.rgb(PersonPalette.density(1)));
        for (boolean flat : new boolean[] {false, true}) {
            try (Screen screen = new Screen(run, 0.0, flat)) {
                screen.apply(session -> {
                    session.camera.moveTo(new Viewpoint(-4, 3, 0, 45, 90, 90));
                    session.choose(now -> now.toggling(FloorOverlayKind.DENSITY)
                            .with(WireframeOrSolidMode.POINTS)
                            .with(ColourMode.POPULATION));
                });
                assertHue(screen.colourAt(-11.5, 4.5, 0), onePerSquareMetre);
                assertHue(screen.colourAt(0, -3, 0.85), category(1));
                screen.apply(session -> session.playback.seek(15));
                assertThat(screen.colourAt(-11.5, 4.5, 0).getSaturation()).isLessThan(0.15);
                assertHue(screen.colourAt(3.5, 4.5, 0), onePerSquareMetre);
            }
        }
    }

    @Test
    void aVideoHasItsLengthAndShowsThePeopleMove() throws IOException, JCodecException {
        RunAddress run = Hall.SMALL.record(RunAddress.inFolder(folder), 4);
        Path file = folder.resolve("film.mp4");
        ViewOptions options =
                new ViewOptions(1.0, DisplayOptions.DEFAULT, null, null, false, true, 641, 480, null, false);
        Video.write(run, options, new Video.TimeRange(1, 3.0, 5), file);
        List<Integer> pictures = new ArrayList<>();
        try (SeekableByteChannel channel = NIOUtils.readableChannel(file.toFile())) {
            FrameGrab film = FrameGrab.createFrameGrab(channel);
            for (Picture picture = film.getNativeFrame(); picture != null; picture = film.getNativeFrame()) {
                assertThat(picture.getCroppedWidth()).isEqualTo(640);
                pictures.add(Arrays.hashCode(picture.getPlaneData(0)));
            }
        }
        assertThat(pictures).hasSize(10).doesNotHaveDuplicates();
        assertThatThrownBy(() -> Video.write(run, options, new Video.TimeRange(3, 1.0, 1), file))
                .hasMessageContaining("must end after it begins");
    }

    @Test
    void aScreenshotHasItsSizeAndNeedsATimeThatExists() throws IOException {
        RunAddress run = Hall.SMALL.record(RunAddress.inFolder(folder), 2);
        Path file = folder.resolve("new folder/picture.png");
        Screenshot.write(
                run,
                new ViewOptions(1.0, DisplayOptions.DEFAULT, null, null, false, false, 1500, 1000, null, false),
                file);
        var picture = ImageIO.read(file.toFile());
        assertThat(picture.getWidth()).isEqualTo(1500);
        assertThat(Arrays.stream(picture.getRGB(300, 300, 600, 400, null, 0, 600))
                        .distinct()
                        .count())
                .isGreaterThan(500);
        assertThatThrownBy(() -> Screenshot.write(
                        run,
                        new ViewOptions(9.0, DisplayOptions.DEFAULT, null, null, false, false, 800, 600, null, false),
                        file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("from 0 to 2.0 s");
    }
}
