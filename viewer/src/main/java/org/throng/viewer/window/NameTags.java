package org.throng.viewer.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import org.throng.proto.RegionBox;
import org.throng.viewer.camera.Projection;
import org.throng.viewer.picture.FloorMarks;
import org.throng.viewer.picture.Overlay;
import org.throng.viewer.picture.Shot;
import org.throng.viewer.plan.Extent;
import org.throng.viewer.plan.Plan;

/** Names that float over areas and regions. Where two would overlap, the nearer is shown. */
final class NameTags extends Group {
    private static final int MOST_TAGS = 60;
    private static final double LIFT_METRES = 2.6;
    private static final double LEAST_AREA_PIXELS = 10;

    private record Tag(String text, Point2D pixel, double depth) {}

    NameTags() {
        setManaged(false);
        setMouseTransparent(true);
    }

    void refresh(Shot shot) {
        List<Tag> tags = shot.choices().shows(Overlay.REGIONS) ? regions(shot) : areas(shot);
        tags.sort(Comparator.comparingDouble(Tag::depth));
        List<Rectangle2D> taken = new ArrayList<>();
        for (Tag tag : tags) {
            if (taken.size() < MOST_TAGS) {
                place(tag, taken, shot.view());
            }
        }
        for (int i = 0; i < getChildren().size(); i++) {
            getChildren().get(i).setVisible(i < taken.size());
        }
    }

    private void place(Tag tag, List<Rectangle2D> taken, Projection view) {
        if (getChildren().size() == taken.size()) {
            Label added = Words.label("", "tag");
            getChildren().add(added);
            added.applyCss();
        }
        Label label = (Label) getChildren().get(taken.size());
        label.setText(tag.text());
        label.autosize();
        Rectangle2D box = new Rectangle2D(
                Math.rint(tag.pixel().getX() - label.getWidth() / 2),
                Math.rint(tag.pixel().getY() - label.getHeight()),
                label.getWidth() + 2,
                label.getHeight() + 2);
        if (new Rectangle2D(0, 0, view.width, view.height).contains(box)
                && taken.stream().noneMatch(box::intersects)) {
            label.relocate(box.getMinX(), box.getMinY());
            taken.add(box);
        }
    }

    private static List<Tag> areas(Shot shot) {
        List<Tag> tags = new ArrayList<>();
        for (Plan.Area area : shot.plan().areas()) {
            Plan.Level level = shot.plan().levels().get(area.spec().getLevel());
            double z = shot.groundZ(level, area.labelX(), area.labelY());
            if (shot.shows(level) && !shot.hides(area.labelX(), area.labelY(), z)) {
                add(tags, shot.view(), area.spec().getName(), area.labelX(), area.labelY(), z, area.extent());
            }
        }
        return tags;
    }

    private static List<Tag> regions(Shot shot) {
        List<Tag> tags = new ArrayList<>();
        for (RegionBox region : shot.frame().layout().getRegionsList()) {
            Extent box = FloorMarks.shownPart(region, shot.plan());
            if (box.width() > 0 && box.height() > 0) {
                add(
                        tags,
                        shot.view(),
                        region.getNode(),
                        box.middleX(),
                        box.middleY(),
                        shot.plan().highestElevation(),
                        box);
            }
        }
        return tags;
    }

    private static void add(List<Tag> tags, Projection view, String text, double x, double y, double z, Extent size) {
        double depth = view.depth(x, y, z + LIFT_METRES);
        Point2D pixel = view.onScreen(x, y, z + LIFT_METRES);
        if (depth > view.nearDepth
                && size.diagonal() * view.focalPixels / depth > LEAST_AREA_PIXELS
                && new Rectangle2D(0, 0, view.width, view.height).contains(pixel)) {
            tags.add(new Tag(text, pixel, depth));
        }
    }
}
