package org.throng.viewer.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import org.locationtech.jts.geom.Coordinate;
import org.throng.recording.frames.Frame;
import org.throng.viewer.looks.PersonPalette;
import org.throng.viewer.scenery.ColouredBlock;
import org.throng.viewer.scenery.ConditionalBlockGroup;
import org.throng.viewer.scenery.Scenery;
import org.throng.viewer.scenery.SceneryPolygonOperations;

/** A level's scenery from straight above, in metres. */
final class FlatScenery {
    final Group paint = new Group();
    final Group blocks = new Group();

    private record Shape(ConditionalBlockGroup prop, ColouredBlock piece, Path path) {}

    private final List<Shape> shapes = new ArrayList<>();

    FlatScenery(Scenery scenery) {
        scenery.props()
                .forEach(prop -> prop.pieces().forEach(piece -> shapes.add(new Shape(prop, piece, path(piece)))));
        shapes.sort(Comparator.comparingDouble(shape -> shape.piece().topMetres()));
        shapes.forEach(shape ->
                (shape.piece().isPaint() ? paint : blocks).getChildren().add(shape.path()));
    }

    void update(Frame frame) {
        shapes.forEach(shape -> shape.path().setVisible(shape.prop().isShown().test(frame)));
    }

    private static Path path(ColouredBlock piece) {
        Path path = new Path();
        for (Coordinate[] ring : SceneryPolygonOperations.rings(piece.footprint())) {
            path.getElements().add(new MoveTo(ring[0].x, ring[0].y));
            for (int i = 1; i < ring.length - 1; i++) {
                path.getElements().add(new LineTo(ring[i].x, ring[i].y));
            }
            path.getElements().add(new ClosePath());
        }
        path.setFill(PersonPalette.colour(piece.rgb()));
        path.setStroke(null);
        return path;
    }
}
