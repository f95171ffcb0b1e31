package org.throng.viewer.playback;

import com.google.protobuf.ByteString;
import org.throng.proto.MindView;

/** What the picked traveller last knew and intended, and where they stood then. */
public record PickedTravellerKnowledge(MindView view, int level, double x, double y) {
    /** Reads one of the view's sets of bits. */
    public static boolean has(ByteString bits, int index) {
        return index / 8 < bits.size() && ((bits.byteAt(index / 8) >> (index % 8)) & 1) != 0;
    }
}
