package org.throng.viewer.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.throng.proto.Board;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.viewer.looks.ColourMode;
import org.throng.viewer.picture.DisplayOptions;
import org.throng.viewer.picture.FloorOverlayKind;
import org.throng.viewer.picture.SceneState;
import org.throng.viewer.picture.WireframeOrSolidMode;
import org.throng.viewer.plan.ViewedFlocks;

/** The run's name and figures, and a button for each choice. */
final class SidePanel extends VBox {
    private final ViewerState viewerState;
    private final Buttons buttons = new Buttons();
    private final Label time = WindowFormatting.label(WindowFormatting.clock(0), "clock");
    private final GridPane figures = new GridPane();
    private final Label present;
    private final Label arrived;
    private final Label stuck;
    private final Label caught;
    private final Label frameRate;
    private final Label triangles;

    SidePanel(ViewerState viewerState, Node help) {
        this.viewerState = viewerState;
        ViewedFlocks flockLooks = viewerState.plan().fauna();
        present = figure(flockLooks.flocks().isEmpty() ? "On the floor" : "Present", "present", true);
        arrived = figure("Arrived", "arrived", !flockLooks.isAlone());
        stuck = figure("Stuck", "stuck", !flockLooks.isAlone());
        caught = figure(
                "Caught",
                "caught",
                flockLooks.flocks().stream()
                        .anyMatch(flock -> flock.getSteered().hasCatching()));
        frameRate = figure("Frames a second", "frame-rate", true);
        triangles = figure("Triangles", "triangles", true);
        getStyleClass().add("side");
        time.setId("time");
        figures.getStyleClass().add("figures");
        getChildren()
                .addAll(
                        WindowFormatting.label(viewerState.plan().world().getName(), "title"),
                        WindowFormatting.label(viewerState.feed.header().getRunId(), "quiet"),
                        time,
                        figures);
        section(
                "COLOUR BY",
                viewerState.plan().colourModes().stream()
                        .map(mode -> buttons.lit(
                                mode.source() == ColourMode.Source.RECORDED_VALUE
                                        ? viewerState.plan().valueOf(mode).getTitle()
                                        : WindowFormatting.title(mode.name()),
                                () -> viewerState.choices().colours().equals(mode),
                                () -> viewerState.choose(now -> now.with(mode)))));
        section(
                "OVERLAYS",
                viewerState.overlays().stream()
                        .map(overlay -> buttons.lit(
                                nameOf(overlay),
                                () -> viewerState.choices().shows(overlay),
                                () -> viewerState.choose(now -> now.toggling(overlay)))));
        if (viewerState.plan().levels().size() > 1) {
            section(
                    "LEVEL",
                    Stream.concat(
                            Stream.of(level("All", DisplayOptions.ALL_LEVELS)),
                            viewerState.plan().levels().stream()
                                    .filter(level -> LevelHeightsAndStoreys.isStorey(level.spec()))
                                    .map(level -> level(level.spec().getName(), level.index()))));
        }
        Button fit = buttons.plain("Fit all", viewerState::fitAll);
        Button keys = buttons.lit("Keys", help::isVisible, () -> help.setVisible(!help.isVisible()));
        if (viewerState.camera.planOnly()) {
            section("VIEW", Stream.of(fit, keys));
            return;
        }
        section(
                "MODE",
                Stream.of(WireframeOrSolidMode.values())
                        .map(style -> buttons.lit(
                                WindowFormatting.title(style),
                                () -> viewerState.choices().style() == style,
                                () -> viewerState.choose(now -> now.with(style)))));
        Button plan = buttons.lit(
                "Plan", () -> viewerState.camera.viewpoint().pitchDegrees() == 90, viewerState.camera::togglePlanView);
        section("VIEW", Stream.of(fit, plan, keys));
    }

    private static String nameOf(FloorOverlayKind overlay) {
        return switch (overlay) {
            case DENSITY -> "Density map";
            case GROUPS -> "Navigation groups";
            default -> WindowFormatting.title(overlay);
        };
    }

    private Button level(String name, int index) {
        return buttons.lit(
                name,
                () -> viewerState.choices().level() == index,
                () -> viewerState.choose(now -> now.onLevel(index)));
    }

    private Label figure(String heading, String id, boolean isShown) {
        Label value = WindowFormatting.label("–", "figure");
        value.setId(id);
        if (isShown) {
            figures.addRow(figures.getRowCount(), WindowFormatting.label(heading, "quiet"), value);
        }
        return value;
    }

    private void section(String heading, Stream<Button> choices) {
        FlowPane row = new FlowPane(5, 5);
        row.getChildren().addAll(choices.toList());
        getChildren().addAll(List.of(WindowFormatting.label(heading, "heading"), row));
    }

    /** A frame rate of 0 means that the picture stands still. */
    void refresh(SceneState scene, int framesASecond) {
        Board board = scene.frame().board();
        time.setText(WindowFormatting.clock(scene.moment().seconds()));
        present.setText(WindowFormatting.count(scene.frame().count()));
        arrived.setText(WindowFormatting.count(board.getArrived()));
        stuck.setText(WindowFormatting.count(board.getStuck()));
        caught.setText(WindowFormatting.count(board.getCaught()));
        frameRate.setText(framesASecond == 0 ? "still" : WindowFormatting.count(framesASecond));
        triangles.setText(WindowFormatting.count(viewerState.drawn().triangles()));
        buttons.refresh();
    }
}
