package org.throng.viewer;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import javafx.scene.image.Image;
import org.jcodec.api.SequenceEncoder;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Rational;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;
import org.throng.recording.RunAddress;
import org.throng.recording.file.AtomicFileWrite;
import org.throng.viewer.playback.FrameFeed;
import org.throng.viewer.window.RunView;
import org.throng.viewer.window.ViewOptions;
import org.throng.viewer.window.WindowOpener;

/** A time span of the viewer's window, as an MP4 file. */
public final class Video {
    public static final int PICTURES_A_SECOND = 25;

    private static final int MOST_PICTURES = 90_000;

    /**
     * What to film.
     *
     * @param toSeconds null for the run's end
     * @param speed seconds of the run in a second of the video
     */
    public record TimeRange(double fromSeconds, @Nullable Double toSeconds, double speed) {}

    private Video() {}

    public static void write(RunAddress run, ViewOptions options, TimeRange range, Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".mp4")) {
            throw new BadInputException("A video is an MP4 file, so its name must end in .mp4: " + file);
        }
        try (FrameFeed feed = FrameFeed.open(run, options.pullsStoreysApart())) {
            double toSeconds = Objects.requireNonNullElse(
                    range.toSeconds(), feed.timeline().lastSeconds());
            Screenshot.requireTime(run, feed.timeline(), range.fromSeconds());
            Screenshot.requireTime(run, feed.timeline(), toSeconds);
            double pictures = Math.ceil((toSeconds - range.fromSeconds()) / range.speed() * PICTURES_A_SECOND);
            if (!(pictures >= 1 && pictures <= MOST_PICTURES)) {
                throw new BadInputException(
                        "A video must end after it begins, at a speed above 0, and may last an hour at most");
            }
            FxToolkit.start();
            RunView view = FxToolkit.call(() -> WindowOpener.showRun(feed, options));
            AtomicFileWrite.write(file, unfinished -> {
                try (SeekableByteChannel channel = NIOUtils.writableChannel(unfinished.toFile())) {
                    SequenceEncoder encoder = SequenceEncoder.createWithFps(channel, Rational.R(PICTURES_A_SECOND, 1));
                    for (int picture = 0; picture < pictures; picture++) {
                        encoder.encodeNativeFrame(
                                pictureAt(view, range.fromSeconds() + picture * range.speed() / PICTURES_A_SECOND));
                    }
                    encoder.finish();
                }
            });
            FxToolkit.call(() -> {
                view.getScene().getWindow().hide();
                return view;
            });
        }
    }

    private static Picture pictureAt(RunView view, double seconds) {
        FxToolkit.call(() -> {
            view.viewerState().playback.seek(seconds);
            return view;
        });
        Screenshot.awaitPicture(view.viewerState());
        Image image = FxToolkit.call(() -> view.getScene().snapshot(null));
        // H.264 takes only even sizes.
        int width = (int) image.getWidth() / 2 * 2;
        int height = (int) image.getHeight() / 2 * 2;
        int[] pixels = Screenshot.pixelsOf(image, width, height);
        Picture picture = Picture.create(width, height, ColorSpace.RGB);
        byte[] channels = picture.getPlaneData(0);
        for (int at = 0; at < 3 * pixels.length; at++) {
            channels[at] = (byte) (((pixels[at / 3] >> (16 - 8 * (at % 3))) & 255) - 128);
        }
        return picture;
    }
}
