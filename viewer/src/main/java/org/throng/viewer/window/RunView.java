package org.throng.viewer.window;

import javafx.animation.AnimationTimer;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.throng.viewer.picture.FlatRenderer;
import org.throng.viewer.picture.SceneRenderer;
import org.throng.viewer.picture.SceneState;
import org.throng.viewer.playback.FrameFeed;
import org.throng.viewer.playback.FrameTimeIndex;
import org.throng.viewer.solid.SolidRenderer;

/** One run on the screen: the picture and its panels, brought up to date at each pulse. It owns the feed. */
public final class RunView extends BorderPane implements AutoCloseable {
    private static final String NO_3D =
            "2D view: JavaFX found no 3D pipeline here. It needs OpenGL 2 (Mesa will do) or Direct3D 9.";
    private static final double SILENCE_SECONDS = 5;

    private final ViewerState viewerState;
    private final Pane viewport = new Pane();
    private final NameTags tags = new NameTags();
    private final Legend legend = new Legend();
    private final Label notice = WindowFormatting.label("", "notice");
    private final PersonCard person;
    private final ObjectCard object;
    private final SidePanel side;
    private final PlaybackBar transport;
    private final InputBindings controls;
    private final String standingNotice;
    private final AnimationTimer pulses = new AnimationTimer() {
        private long lastNanos;

        @Override
        public void handle(long nanos) {
            pulse(lastNanos == 0 ? 0 : (nanos - lastNanos) / 1e9);
            lastNanos = nanos;
        }
    };

    private FrameTimeIndex lastTimeline;
    private double silentSeconds;
    private double countedSeconds;
    private int countedFrames;
    private int framesASecond;

    public RunView(FrameFeed feed, ViewOptions options) {
        boolean has3d = Platform.isSupported(ConditionalFeature.SCENE3D);
        boolean flat = options.flat() || !has3d;
        standingNotice = has3d || options.flat() ? "" : NO_3D;
        SceneRenderer picture = flat ? new FlatRenderer(feed.plan()) : new SolidRenderer(feed.plan());
        viewerState = new ViewerState(feed, picture, flat, options);
        lastTimeline = feed.timeline();

        viewport.setId("viewport");
        picture.node().setManaged(false);
        viewport.getChildren().addAll(picture.node(), tags);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(viewport.widthProperty());
        clip.heightProperty().bind(viewport.heightProperty());
        // Only the flat picture can spill over, and a clip would cost the other a pass of its own.
        viewport.setClip(flat ? clip : null);

        Node help = help();
        person = new PersonCard(viewerState);
        object = new ObjectCard(viewerState.orders);
        side = new SidePanel(viewerState, help);
        transport = new PlaybackBar(viewerState);
        controls = new InputBindings(viewerState, this, viewport, help);
        notice.setId("notice");
        notice.setWrapText(true);
        notice.setMouseTransparent(true);
        StackPane stack = new StackPane(
                viewport,
                at(Pos.BOTTOM_LEFT, legend),
                at(Pos.TOP_LEFT, person),
                at(Pos.TOP_LEFT, object),
                at(Pos.BOTTOM_RIGHT, notice),
                help);
        stack.setMinSize(0, 0);
        ScrollPane scrolled = new ScrollPane(side);
        scrolled.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setCenter(stack);
        setRight(scrolled);
        setBottom(transport);
        setFocusTraversable(true);
        pulses.start();
    }

    private static Node at(Pos position, Node node) {
        StackPane.setAlignment(node, position);
        StackPane.setMargin(node, new Insets(14));
        return node;
    }

    private static Node help() {
        GridPane help = new GridPane();
        help.setId("help");
        help.getStyleClass().add("card");
        help.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        help.setVisible(false);
        InputBindings.HELP.forEach(line ->
                help.addRow(help.getRowCount(), WindowFormatting.label(line.input(), "key"), new Label(line.effect())));
        return help;
    }

    public ViewerState viewerState() {
        return viewerState;
    }

    private void pulse(double wallSeconds) {
        if (viewport.getWidth() < 1 || viewport.getHeight() < 1) {
            return;
        }
        viewerState.camera.resize((int) viewport.getWidth(), (int) viewport.getHeight());
        controls.fly(wallSeconds);
        boolean changed = viewerState.advance(wallSeconds);
        countFrames(changed, wallSeconds);
        SceneState scene = viewerState.scene();
        if (scene != null) {
            if (changed) {
                tags.refresh(scene);
                legend.refresh(scene);
            }
            person.refresh(scene);
            object.refresh(scene);
            side.refresh(scene, framesASecond);
        }
        transport.refresh();
        notice.setText(notice(wallSeconds));
        notice.setVisible(!notice.getText().isEmpty());
    }

    private void countFrames(boolean changed, double wallSeconds) {
        countedFrames += changed ? 1 : 0;
        countedSeconds += wallSeconds;
        if (countedSeconds >= 1) {
            framesASecond = countedFrames > 1 || viewerState.playback.playing()
                    ? (int) Math.round(countedFrames / countedSeconds)
                    : 0;
            countedFrames = 0;
            countedSeconds = 0;
        }
    }

    private String notice(double wallSeconds) {
        FrameTimeIndex timeline = viewerState.feed.timeline();
        silentSeconds = timeline == lastTimeline ? silentSeconds + wallSeconds : 0;
        lastTimeline = timeline;
        if (viewerState.sending()) {
            return "Click the place to which person " + viewerState.choices().pickedId() + " is to go.";
        }
        if (!viewerState.orders.answer().isEmpty()) {
            return viewerState.orders.answer();
        }
        String problem = viewerState.feed.problem();
        if (problem != null) {
            return problem;
        }
        if (timeline.frameCount() == 0) {
            return timeline.ended() ? "This run has no frames." : "Waiting for the first frame…";
        }
        boolean starved = !timeline.ended()
                && viewerState.playback.playing()
                && viewerState.playback.seconds() >= timeline.lastSeconds()
                && silentSeconds > SILENCE_SECONDS;
        return starved ? "No new frames: the run is paused or was cut off. Home replays it." : standingNotice;
    }

    @Override
    public void close() {
        pulses.stop();
        viewerState.feed.close();
    }
}
