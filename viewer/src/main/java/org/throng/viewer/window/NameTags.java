package org.throng.viewer.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import org.throng.viewer.camera.Projection;
import org.throng.viewer.picture.SceneState;

/** Words that float over the picture. Where two would overlap, their kinds decide, and then the nearer is shown. */
final class NameTags extends Group {
    private static final int MOST_TAGS = 60;
    private static final PseudoClass QUEUE = PseudoClass.getPseudoClass("queue");

    NameTags() {
        setManaged(false);
        setMouseTransparent(true);
    }

    void refresh(SceneState scene) {
        List<NameTag> tags = NameTag.of(scene);
        tags.sort(Comparator.comparing(NameTag::kind).thenComparingDouble(NameTag::depth));
        List<Rectangle2D> taken = new ArrayList<>();
        for (NameTag tag : tags) {
            if (taken.size() < MOST_TAGS) {
                place(tag, taken, scene.view());
            }
        }
        for (int i = 0; i < getChildren().size(); i++) {
            getChildren().get(i).setVisible(i < taken.size());
        }
    }

    private void place(NameTag tag, List<Rectangle2D> taken, Projection view) {
        if (getChildren().size() == taken.size()) {
            Label added = WindowFormatting.label("", "tag");
            getChildren().add(added);
            added.applyCss();
        }
        Label label = (Label) getChildren().get(taken.size());
        label.setText(tag.text());
        label.pseudoClassStateChanged(QUEUE, tag.kind() == NameTag.Kind.QUEUE);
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
}
