package org.throng.viewer.window;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.viewer.camera.CameraRig;
import org.throng.viewer.camera.Projection;
import org.throng.viewer.camera.Viewpoint;
import org.throng.viewer.looks.ColourMode;
import org.throng.viewer.picture.DisplayOptions;
import org.throng.viewer.picture.FloorOverlayKind;
import org.throng.viewer.picture.ObjectAndFloorPicker;
import org.throng.viewer.picture.SceneRenderer;
import org.throng.viewer.picture.SceneState;
import org.throng.viewer.picture.VisibleAgents;
import org.throng.viewer.plan.ViewedWorld;
import org.throng.viewer.playback.FrameFeed;
import org.throng.viewer.playback.FrameInterpolation;
import org.throng.viewer.playback.Playback;
import org.throng.viewer.playback.TimeInFrameInterval;

/** The state of watching one run, which the controls change and the panels show. For the FX thread. */
public final class ViewerState {
    private static final double FOLLOW_DISTANCE_METRES = 14;
    private static final double FOLLOW_LENGTHS = 14;
    private static final double FOLLOW_PITCH_DEGREES = 28;
    private static final double PICK_SLACK_PIXELS = 9;

    public final FrameFeed feed;
    public final Playback playback;
    public final CameraRig camera;

    final AsyncOrderQueue orders;

    private final SceneRenderer picture;
    private final VisibleAgents people = VisibleAgents.ofPeople();
    private final VisibleAgents flocks = VisibleAgents.ofFlocks();
    private DisplayOptions choices;
    private boolean following;
    /** The next click names the place to which the picked person is sent. */
    private boolean sending;
    /** The camera goes close once the followed person is on the floor. */
    private boolean closingIn;

    private @Nullable SceneState scene;
    private SceneRenderer.Drawn drawn = SceneRenderer.Drawn.NOTHING;

    ViewerState(FrameFeed feed, SceneRenderer picture, boolean flat, ViewOptions options) {
        this.feed = feed;
        this.picture = picture;
        orders = new AsyncOrderQueue(feed, options.operator());
        playback = new Playback(feed);
        camera = new CameraRig(plan(), flat);
        choices = options.choices();
        if (choices.colours().source() == ColourMode.Source.RECORDED_VALUE) {
            plan().valueOf(choices.colours());
        }
        if (options.level() != null) {
            choices = choices.onLevel(levelNamed(options.level()));
        }
        if (choices.pickedId() != DisplayOptions.NOBODY) {
            toggleFollowing();
        }
        Viewpoint given = options.camera();
        if (given != null) {
            closingIn = false;
            double x = given.x() - plan().world().getOriginX();
            double y = given.y() - plan().world().getOriginY();
            ViewedWorld.Level ground = choices.level() == DisplayOptions.ALL_LEVELS
                    ? plan().levelsUpwards().get(0)
                    : plan().levels().get(choices.level());
            camera.moveTo(given.at(
                    x, y, ground.relief().heightAt(x, y) + plan().fauna().ceiling() / 2));
        }
        if (options.planView() && camera.viewpoint().pitchDegrees() < 90) {
            camera.togglePlanView();
        }
        if (options.atSeconds() != null) {
            playback.seek(options.atSeconds());
        } else if (feed.timeline().ended()) {
            playback.play();
        } else {
            playback.goLive();
        }
    }

    private int levelNamed(String name) {
        List<String> names =
                plan().world().getLevelsList().stream().map(LevelSpec::getName).toList();
        if (!names.contains(name)) {
            throw new BadInputException("The run has no level '" + name + "'. It has: " + String.join(", ", names));
        }
        return names.indexOf(name);
    }

    /** Lets wall time pass, and returns whether that changed the picture. */
    boolean advance(double wallSeconds) {
        TimeInFrameInterval moment = playback.advance(wallSeconds, choices.wish());
        if (moment == null) {
            return false;
        }
        follow(moment);
        Projection view = camera.projection();
        if (scene != null
                && scene.moment().equals(moment)
                && scene.options().equals(choices)
                && scene.view().viewpoint.equals(view.viewpoint)
                && scene.view().width == view.width
                && scene.view().height == view.height) {
            return false;
        }
        scene = new SceneState(plan(), moment, view, choices);
        people.update(scene);
        flocks.update(scene);
        drawn = picture.draw(scene, people, flocks);
        return true;
    }

    private void follow(TimeInFrameInterval moment) {
        int person = following ? moment.interval().frame.indexOf(choices.pickedId()) : -1;
        if (person >= 0) {
            int population = moment.interval().frame.population(person);
            boolean isInFlock = plan().fauna().isFlock(population);
            if (closingIn) {
                Viewpoint now = camera.viewpoint();
                camera.moveTo(now.from(
                                isInFlock
                                        ? FOLLOW_LENGTHS
                                                * plan().fauna().of(population).getLength()
                                        : FOLLOW_DISTANCE_METRES)
                        .facing(now.yawDegrees(), now.pitchDegrees() == 90 ? 90 : FOLLOW_PITCH_DEGREES));
                closingIn = false;
            }
            FrameInterpolation motion = moment.interval().motion;
            camera.moveTo(camera.viewpoint()
                    .at(
                            motion.x(person, moment.progress()),
                            motion.y(person, moment.progress()),
                            motion.z(person, moment.progress()) + (isInFlock ? 0 : VisibleAgents.MIDDLE_METRES)));
        }
    }

    public ViewedWorld plan() {
        return feed.plan();
    }

    /** What is on the screen; null until the first frame is read. */
    public @Nullable SceneState scene() {
        return scene;
    }

    public SceneRenderer.Drawn drawn() {
        return drawn;
    }

    public DisplayOptions choices() {
        return choices;
    }

    public void choose(UnaryOperator<DisplayOptions> change) {
        choices = change.apply(choices);
        following &= choices.pickedId() != DisplayOptions.NOBODY;
        sending &= choices.pickedId() != DisplayOptions.NOBODY;
    }

    void click(Point2D pixel) {
        if (scene == null) {
            return;
        }
        ObjectAndFloorPicker pointer = new ObjectAndFloorPicker(scene, pixel);
        if (sending) {
            pointer.place().ifPresent(place -> orders.send(choices.pickedId(), place));
            sending = false;
            return;
        }
        int object = pointer.object();
        // Over an object only a direct hit picks a person, or a busy gate could never be picked.
        double slack = object == DisplayOptions.NOTHING ? PICK_SLACK_PIXELS : 0;
        int member = flocks.idAt(scene, pixel, slack);
        int id = member == DisplayOptions.NOBODY ? people.idAt(scene, pixel, slack) : member;
        choose(now -> id == DisplayOptions.NOBODY ? now.pickingObject(object) : now.picking(id));
    }

    boolean sending() {
        return sending;
    }

    void toggleSending() {
        sending = !sending && choices.pickedId() != DisplayOptions.NOBODY && orders.arePossible();
    }

    /** Those that this world has. */
    public List<FloorOverlayKind> overlays() {
        boolean hasAtlas = plan().world().getFacilities().getAtlas().getZoneOfGroupCount() > 0;
        return Stream.of(FloorOverlayKind.values())
                .filter(overlay ->
                        hasAtlas || (overlay != FloorOverlayKind.GROUPS && overlay != FloorOverlayKind.ZONES))
                .toList();
    }

    boolean following() {
        return following;
    }

    void toggleFollowing() {
        following = !following && choices.pickedId() != DisplayOptions.NOBODY;
        closingIn = scene == null || camera.viewpoint().distance() > 3 * FOLLOW_DISTANCE_METRES;
    }

    void stopFollowing() {
        following = false;
    }

    void fitAll() {
        following = false;
        camera.fitAll();
    }

    /** Each storey in turn, then all of them. */
    void nextLevel() {
        choose(now -> now.onLevel(plan().levels().stream()
                .filter(level -> level.index() > now.level() && LevelHeightsAndStoreys.isStorey(level.spec()))
                .map(ViewedWorld.Level::index)
                .findFirst()
                .orElse(DisplayOptions.ALL_LEVELS)));
    }
}
