package org.throng.viewer.looks;

/** A kind of body. Sizes are factors on a man of 1.76 m. */
public enum BodyBuild {
    MAN(1.0, 1.0, 1.0, 1.0, 0),
    WOMAN(0.94, 0.88, 1.07, 1.0, 0),
    CHILD(0.66, 0.95, 1.0, 1.32, 0),
    OLD_MAN(0.97, 0.97, 1.06, 1.0, 11),
    OLD_WOMAN(0.91, 0.9, 1.12, 1.02, 11),
    SEATED(0.97, 0.97, 1.0, 1.0, 0);

    public final double height;
    public final double shoulders;
    public final double hips;
    public final double head;
    public final double stoopDegrees;

    BodyBuild(double height, double shoulders, double hips, double head, double stoopDegrees) {
        this.height = height;
        this.shoulders = shoulders;
        this.hips = hips;
        this.head = head;
        this.stoopDegrees = stoopDegrees;
    }
}
