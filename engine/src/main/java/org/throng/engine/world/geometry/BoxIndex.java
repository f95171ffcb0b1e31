package org.throng.engine.world.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds items by their bounding boxes. Answers come in the items' order, whatever the tree's shape. Thread-safe. */
public final class BoxIndex {
    private final HPRtree tree = new HPRtree();

    public BoxIndex(int count, IntFunction<Envelope> boxOf) {
        for (int item = 0; item < count; item++) {
            Envelope box = boxOf.apply(item);
            if (!box.isNull()) {
                tree.insert(box, item);
            }
        }
        tree.build();
    }

    /** The items whose boxes come within {@code reach} of the point along both axes. */
    public int[] near(double x, double y, double reach) {
        return touching(new Envelope(x - reach, x + reach, y - reach, y + reach));
    }

    public int[] touching(Envelope box) {
        List<?> found = tree.query(box);
        int[] items = new int[found.size()];
        for (int k = 0; k < items.length; k++) {
            items[k] = (Integer) found.get(k);
        }
        Arrays.sort(items);
        return items;
    }
}
