package org.throng.viewer.window;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.throng.proto.Activity;
import org.throng.proto.DensityColourScale;
import org.throng.proto.PopulationSpec;
import org.throng.proto.RecordedValue;
import org.throng.proto.Steered;
import org.throng.viewer.looks.ColourMode;
import org.throng.viewer.looks.PersonPalette;
import org.throng.viewer.picture.FloorOverlayKind;
import org.throng.viewer.picture.KnowledgeColour;
import org.throng.viewer.picture.SceneColours;
import org.throng.viewer.picture.SceneState;
import org.throng.viewer.plan.ViewedFlocks;
import org.throng.viewer.playback.PersonColouring;

/** Says in words and numbers what the colours on the screen mean. */
final class Legend extends VBox {
    private static final double WIDTH = 190;
    private static final double BAND_WIDTH = 31;
    private static final int MOST_NAMES = 2 * PersonPalette.CATEGORIES;

    /** In the order of their numbers in the log. */
    private static final List<String> ZONE_KINDS = List.of("dead end", "corridor", "junction");

    private record Content(ColourMode colours, boolean density, List<String> nodes, boolean zones, boolean knowledge) {}

    private @Nullable Content content;

    Legend() {
        setId("legend");
        getStyleClass().add("card");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMouseTransparent(true);
        setVisible(false);
    }

    void refresh(SceneState scene) {
        ColourMode colours = scene.options().colours();
        boolean nodes =
                colours.source() == ColourMode.Source.NODE || scene.options().shows(FloorOverlayKind.REGIONS);
        Content next = new Content(
                colours,
                colours.source() == ColourMode.Source.DENSITY || scene.options().shows(FloorOverlayKind.DENSITY),
                nodes ? PersonColouring.nodes(scene.frame().layout()) : List.of(),
                scene.options().shows(FloorOverlayKind.ZONES),
                scene.moment().interval().knowledge != null);
        if (next.equals(content)) {
            return;
        }
        content = next;
        getChildren().clear();
        ViewedFlocks flockLooks = scene.plan().fauna();
        List<PopulationSpec> flocks = flockLooks.flocks();
        if (colours.source() == ColourMode.Source.LOOKS
                && flocks.stream().anyMatch(flock -> flock.getSteered().getRole() != Steered.Role.NONE)) {
            names(
                    "FLOCK",
                    flocks.stream().map(PopulationSpec::getName).toList(),
                    flock ->
                            PersonPalette.rgb(flockLooks.paint(flocks.get(flock).getSteered())));
        }
        if (colours.source() == ColourMode.Source.SPEED) {
            scale("SPEED, M/S", scene.plan().topSpeed());
        }
        if (next.density()) {
            bands(flockLooks.isAlone() ? "DENSITY IN PLAN, 1/M²" : "DENSITY, PEOPLE/M²");
        }
        switch (colours.source()) {
            case POPULATION ->
                categories(
                        "POPULATION",
                        scene.plan().world().getPopulationsList().stream()
                                .map(PopulationSpec::getName)
                                .toList());
            case ACTIVITY ->
                categories(
                        "ACTIVITY",
                        PersonColouring.ACTIVITIES.stream().map(Activity::label).toList());
            case RECORDED_VALUE -> recordedValue(scene.plan().valueOf(colours));
            case GROUP ->
                names("A COLOUR FOR EACH GROUP", List.of("alone"), alone -> PersonPalette.rgb(PersonPalette.NEUTRAL));
            default -> {}
        }
        if (!next.nodes().isEmpty()) {
            categories("NODE", next.nodes());
        }
        if (next.zones()) {
            categories("ZONE", ZONE_KINDS);
        }
        if (next.knowledge()) {
            List<KnowledgeColour> kinds = List.of(KnowledgeColour.values());
            names("PLAN", List.of("Route"), route -> SceneColours.ROUTE);
            names("KNOWLEDGE", kinds.stream().map(kind -> kind.words).toList(), kind -> kinds.get(kind).rgb);
        }
        setVisible(!getChildren().isEmpty());
    }

    private void recordedValue(RecordedValue value) {
        String title = value.getTitle().toUpperCase(Locale.ROOT);
        if (value.getCategoriesCount() > 0) {
            categories(title, value.getCategoriesList());
        } else {
            scale(value.getUnit().isEmpty() ? title : title + ", " + value.getUnit(), value.getScaleTop());
        }
    }

    private static String mark(double value) {
        return value < 2
                ? WindowFormatting.rounded(BigDecimal.valueOf(value))
                : WindowFormatting.count(Math.round(value));
    }

    private void scale(String heading, double top) {
        List<Stop> stops = IntStream.rangeClosed(0, 8)
                .mapToObj(i -> new Stop(i / 8.0, PersonPalette.colour(PersonPalette.scaleRgb(i / 8.0))))
                .toList();
        BorderPane ticks = new BorderPane(new Label(mark(top / 2)));
        ticks.setLeft(new Label("0  "));
        ticks.setRight(new Label(mark(top) + "+"));
        getChildren()
                .addAll(
                        WindowFormatting.label(heading, "heading"),
                        new Rectangle(WIDTH, 10, new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops)),
                        ticks);
    }

    private void bands(String heading) {
        HBox bands = new HBox();
        for (int band = 0; band < DensityColourScale.LIMITS.size(); band++) {
            String limit = BigDecimal.valueOf(DensityColourScale.LIMITS.get(band))
                    .stripTrailingZeros()
                    .toPlainString();
            bands.getChildren()
                    .add(new VBox(
                            new Rectangle(BAND_WIDTH, 10, PersonPalette.colour(DensityColourScale.COLOURS.get(band))),
                            new Label(band + 1 < DensityColourScale.LIMITS.size() ? limit : limit + "+")));
        }
        getChildren().addAll(WindowFormatting.label(heading, "heading"), bands);
    }

    private void categories(String heading, List<String> names) {
        names(heading, names, index -> PersonPalette.rgb(PersonPalette.category(index)));
    }

    private void names(String heading, List<String> names, IntUnaryOperator rgb) {
        getChildren().add(WindowFormatting.label(heading, "heading"));
        for (int i = 0; i < Math.min(MOST_NAMES, names.size()); i++) {
            Circle swatch = new Circle(5.5, PersonPalette.colour(rgb.applyAsInt(i)));
            swatch.getStyleClass().add("swatch");
            Label name = new Label(names.get(i), swatch);
            name.setMaxWidth(WIDTH);
            getChildren().add(name);
        }
        if (names.size() > MOST_NAMES) {
            getChildren().add(WindowFormatting.label("and " + (names.size() - MOST_NAMES) + " more", "quiet"));
        }
    }
}
