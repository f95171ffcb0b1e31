package org.throng.viewer.window;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.throng.viewer.picture.DisplayOptions;
import org.throng.viewer.picture.FloorOverlayKind;
import org.throng.viewer.picture.WireframeOrSolidMode;

/** Turns mouse and keys into changes of the viewer's state. */
final class InputBindings {
    /** A line of the help. */
    record Binding(String input, String effect) {}

    static final List<Binding> HELP = List.of(
            new Binding("Drag", "Orbit"),
            new Binding("Right or Shift drag", "Pan"),
            new Binding("Wheel", "Zoom"),
            new Binding("W A S D,  Q E", "Fly;  down and up"),
            new Binding("P", "Plan view"),
            new Binding("Z", "Fit all"),
            new Binding("Click,  Esc", "Pick a person or an object;  let go"),
            new Binding("F", "Follow the picked person"),
            new Binding("G, then click", "Send the picked person there"),
            new Binding("Space", "Play or pause"),
            new Binding("← →", "Step a frame;  with Shift, 10 s"),
            new Binding("↑ ↓", "Faster, slower"),
            new Binding("Home,  End", "Start;  end or live"),
            new Binding("C,  M,  L", "Next colouring, mode, level"),
            new Binding("1 2 3 4", "Density, trails, mesh, regions"),
            new Binding("5 6", "Navigation groups, zones"),
            new Binding("H", "This help"));

    private static final double DEGREES_A_PIXEL = 0.3;
    private static final double FLIGHT_A_SECOND = 0.8;
    private static final double LEAP_SECONDS = 10;

    private final ViewerState viewerState;
    private final Node help;
    private final Set<KeyCode> held = EnumSet.noneOf(KeyCode.class);
    private Point2D lastPixel = Point2D.ZERO;

    InputBindings(ViewerState viewerState, Node window, Node viewport, Node help) {
        this.viewerState = viewerState;
        this.help = help;
        window.addEventFilter(KeyEvent.KEY_PRESSED, this::onKeyPressed);
        window.addEventFilter(KeyEvent.KEY_RELEASED, event -> held.remove(event.getCode()));
        // A key that is let go in another window would otherwise fly on for ever.
        window.focusWithinProperty().addListener(changed -> held.clear());
        viewport.setOnMousePressed(event -> {
            lastPixel = pixel(event);
            window.requestFocus();
        });
        viewport.setOnMouseDragged(this::onDragged);
        viewport.setOnMouseClicked(event -> {
            if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                viewerState.click(pixel(event));
            }
        });
        viewport.setOnScroll(event -> zoom(Math.exp(-event.getDeltaY() / 250), event.getX(), event.getY()));
        viewport.setOnZoom(event -> zoom(1 / event.getZoomFactor(), event.getX(), event.getY()));
    }

    private static Point2D pixel(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }

    private void zoom(double factor, double x, double y) {
        viewerState.camera.zoom(factor, new Point2D(x, y));
    }

    private void onDragged(MouseEvent event) {
        Point2D moved = pixel(event).subtract(lastPixel);
        if (event.getButton() == MouseButton.PRIMARY && !event.isShiftDown() && !viewerState.camera.planOnly()) {
            viewerState.camera.orbit(-moved.getX() * DEGREES_A_PIXEL, moved.getY() * DEGREES_A_PIXEL);
        } else {
            viewerState.stopFollowing();
            viewerState.camera.pan(lastPixel, pixel(event));
        }
        lastPixel = pixel(event);
    }

    private void onKeyPressed(KeyEvent event) {
        boolean isTyping = event.getTarget() instanceof TextField && event.getCode() != KeyCode.ESCAPE;
        if (event.isShortcutDown() || event.isAltDown() || isTyping) {
            return;
        }
        switch (event.getCode()) {
            case W, A, S, D, Q, E -> held.add(event.getCode());
            case P -> viewerState.camera.togglePlanView();
            case Z -> viewerState.fitAll();
            case F -> viewerState.toggleFollowing();
            case G -> viewerState.toggleSending();
            case SPACE -> viewerState.playback.togglePlaying();
            case LEFT -> step(-1, event.isShiftDown());
            case RIGHT -> step(1, event.isShiftDown());
            case UP -> viewerState.playback.changeSpeed(1);
            case DOWN -> viewerState.playback.changeSpeed(-1);
            case HOME -> viewerState.playback.seek(0);
            case END -> viewerState.playback.goLive();
            case C ->
                viewerState.choose(
                        now -> now.with(after(now.colours(), viewerState.plan().colourModes())));
            case M -> viewerState.choose(now -> now.with(after(now.style(), List.of(WireframeOrSolidMode.values()))));
            case L -> viewerState.nextLevel();
            case DIGIT1 -> toggle(FloorOverlayKind.DENSITY);
            case DIGIT2 -> toggle(FloorOverlayKind.TRAILS);
            case DIGIT3 -> toggle(FloorOverlayKind.MESH);
            case DIGIT4 -> toggle(FloorOverlayKind.REGIONS);
            case DIGIT5 -> toggle(FloorOverlayKind.GROUPS);
            case DIGIT6 -> toggle(FloorOverlayKind.ZONES);
            case H, F1 -> help.setVisible(!help.isVisible());
            case ESCAPE -> {
                help.setVisible(false);
                viewerState.choose(now -> now.picking(DisplayOptions.NOBODY));
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void step(int direction, boolean leap) {
        if (leap) {
            viewerState.playback.seek(viewerState.playback.seconds() + direction * LEAP_SECONDS);
        } else {
            viewerState.playback.step(direction);
        }
    }

    private void toggle(FloorOverlayKind overlay) {
        if (viewerState.overlays().contains(overlay)) {
            viewerState.choose(now -> now.toggling(overlay));
        }
    }

    private static <T> T after(T value, List<T> all) {
        return all.get((all.indexOf(value) + 1) % all.size());
    }

    /** Moves the camera by the keys that are held. */
    void fly(double wallSeconds) {
        double amount = FLIGHT_A_SECOND * Math.min(0.2, wallSeconds);
        double ahead = axis(KeyCode.W, KeyCode.S);
        double right = axis(KeyCode.D, KeyCode.A);
        if (ahead != 0 || right != 0) {
            viewerState.stopFollowing();
        }
        if (!held.isEmpty()) {
            viewerState.camera.fly(ahead * amount, right * amount, axis(KeyCode.E, KeyCode.Q) * 1.5 * amount);
        }
    }

    private int axis(KeyCode more, KeyCode less) {
        return (held.contains(more) ? 1 : 0) - (held.contains(less) ? 1 : 0);
    }
}
