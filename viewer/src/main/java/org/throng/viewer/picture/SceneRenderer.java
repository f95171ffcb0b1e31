package org.throng.viewer.picture;

import javafx.scene.Node;

/** A way of drawing scenes: in 3D, or flat. For the FX thread. */
public interface SceneRenderer {
    Node node();

    /** Draws the people and the members of flocks who have been sighted in the scene, and their world. */
    Drawn draw(SceneState scene, VisibleAgents people, VisibleAgents flocks);

    /** How many people were drawn at each level of detail, and the triangles of people and world together. */
    record Drawn(int fine, int coarse, int sprites, int dots, long triangles) {
        public static final Drawn NOTHING = new Drawn(0, 0, 0, 0, 0);

        public Drawn plus(Drawn more) {
            return new Drawn(
                    fine + more.fine,
                    coarse + more.coarse,
                    sprites + more.sprites,
                    dots + more.dots,
                    triangles + more.triangles);
        }

        public int people() {
            return fine + coarse + sprites + dots;
        }
    }
}
