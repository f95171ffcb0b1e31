package org.throng.node.host;

import org.jspecify.annotations.Nullable;
import org.throng.engine.world.World;
import org.throng.node.post.Post;
import org.throng.node.region.RegionId;
import org.throng.node.region.RegionReply;
import org.throng.node.region.Regions;
import org.throng.proto.Assign;
import org.throng.proto.Letter;

/**
 * A node's side of the protocol, as a state machine for one thread. It serves one run at a time and ignores every
 * letter that is not of its latest term.
 */
public final class Host {
    private final String name;
    private final Post post;
    private final Regions regions;
    private final Workplace workplace;
    private final Receipts receipts = new Receipts();
    private @Nullable World world;
    private @Nullable Term term;
    private @Nullable Shift shift;
    private int shifts;

    public Host(String name, Post post, Regions regions, Workplace workplace) {
        this.name = name;
        this.post = post;
        this.regions = regions;
        this.workplace = workplace;
    }

    public void receive(String from, Letter letter) {
        Term current = term;
        boolean sameRun = current != null && current.run().equals(letter.getRun());
        long ahead = current != null && sameRun ? letter.getTerm() - current.number() : 1;
        if (letter.hasAssign() && ahead > 0) {
            if (!sameRun) {
                release();
            }
            begin(new Term(letter.getRun(), letter.getTerm(), from, post), letter.getAssign());
        } else if (letter.hasDismiss() && sameRun && ahead >= 0) {
            release();
        } else if (ahead == 0 && shift != null) {
            shift.receive(letter);
        }
    }

    public void receive(RegionId region, RegionReply reply) {
        if (shift != null && region.shift() == shifts) {
            shift.receive(region.leaf(), reply);
        }
    }

    /** Call on a timer, so that the coordinator hears of parts that were stored while nothing else happened. */
    public void poll() {
        receipts.sendStored();
    }

    /** A member has gone. If it was the run's coordinator, the next one starts from the log. */
    public void lose(String member) {
        if (term != null && term.coordinator().equals(member)) {
            release();
        }
    }

    private void release() {
        endShift();
        receipts.clear();
        world = null;
        term = null;
        workplace.release();
    }

    private void begin(Term next, Assign assign) {
        endShift();
        term = next;
        try {
            if (world == null) {
                world = workplace.world(assign.getWorld());
            }
            shift = new Shift(++shifts, next, new Territory(name, world, assign), regions, workplace, receipts);
            shift.open(workplace.parts(next.run(), assign.getKafka()), assign);
        } catch (RuntimeException e) {
            next.fail(e);
        }
    }

    private void endShift() {
        if (shift != null) {
            shift.close();
            shift = null;
        }
    }
}
