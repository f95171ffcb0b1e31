package org.throng.viewer.window;

import java.math.BigDecimal;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.shape.SVGPath;
import org.throng.viewer.playback.FrameTimeIndex;
import org.throng.viewer.playback.Playback;

/** Play, step, speed, the timeline, and the way to the live edge. */
final class PlaybackBar extends HBox {
    private static final String PLAY = "M0 0L11 6.5L0 13Z";
    private static final String PAUSE = "M0 0H4V13H0ZM7 0H11V13H7Z";

    private final ViewerState viewerState;
    private final Buttons buttons = new Buttons();
    private final Button play;
    private final Button live;
    private final Label speed = WindowFormatting.label("", "speed");
    private final Label length = WindowFormatting.label("", "length");
    private final TimelineBar timeline;

    PlaybackBar(ViewerState viewerState) {
        this.viewerState = viewerState;
        Playback playback = viewerState.playback;
        getStyleClass().add("transport");
        play = buttons.icon("Play or pause (Space)", PLAY, playback::togglePlaying);
        play.setId("play");
        play.getStyleClass().add("primary");
        live = buttons.lit("Live", playback::live, playback::goLive);
        live.setId("live");
        timeline = new TimelineBar(viewerState);
        setHgrow(timeline, Priority.ALWAYS);
        getChildren()
                .addAll(
                        buttons.icon("Step back (←)", "M0 0H2V10H0ZM10 0V10L3 5Z", () -> playback.step(-1)),
                        play,
                        buttons.icon("Step on (→)", "M8 0H10V10H8ZM0 0V10L7 5Z", () -> playback.step(1)),
                        timeline,
                        length,
                        buttons.icon("Slower (↓)", "M0 0H10V2H0Z", () -> playback.changeSpeed(-1)),
                        speed,
                        buttons.icon("Faster (↑)", "M0 4H4V0H6V4H10V6H6V10H4V6H0Z", () -> playback.changeSpeed(1)),
                        live);
    }

    void refresh() {
        Playback playback = viewerState.playback;
        FrameTimeIndex frames = viewerState.feed.timeline();
        ((SVGPath) play.getGraphic()).setContent(playback.playing() ? PAUSE : PLAY);
        speed.setText(BigDecimal.valueOf(playback.speed()).stripTrailingZeros().toPlainString() + "×");
        length.setText(WindowFormatting.clock(frames.lastSeconds()));
        live.setDisable(frames.ended());
        timeline.refresh();
        buttons.refresh();
    }
}
