package org.throng.engine.world;

import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.proto.MindView;

/**
 * A {@link Feature} at work in one region, by the phases of the tick and in their order. It changes own agents only,
 * and keeps nothing from one tick to the next. Rows stay the same throughout a tick; newcomers are appended after
 * {@link #move}.
 */
public interface RegionBehaviour {

    /** On every tick. The only phase that may read other agents, and so it must change nothing perceivable. */
    default void perceive(Agents agents, CellIndex index) {}

    /** On every tick, after the walkers have stepped. */
    default void move(Agents agents) {}

    /** On decision ticks, before the journeys go on. */
    default void decide(Agents agents) {}

    /** On decision ticks: may hold a walker's journey, or begin another step of it. */
    default JourneyDirective direct(Agents agents, int agent) {
        return JourneyDirective.CARRY_ON;
    }

    /** On decision ticks: whether a walker is in a place where no alarm may stop it, such as a gate or a road. */
    default boolean isInPassage(Agents agents, int agent) {
        return false;
    }

    /** On decision ticks, for a walker who has reached an exit: may keep it on the floor, and say so. */
    default boolean keepsAtExit(Agents agents, int agent) {
        return false;
    }

    /** On decision ticks: may give a walker on a floor a bearing in place of its route's, and say so. */
    default boolean guide(Agents agents, int agent, NextRouteStretch bearing) {
        return false;
    }

    /** On decision ticks: may change the bearing that a walker has from its route. */
    default void divert(Agents agents, int agent, NextRouteStretch bearing) {}

    /** On decision ticks, after everybody has a wish and a pace, which it may change. */
    default void adjust(Agents agents) {}

    /** On every tick, last: writes to the board access's report. */
    default void report(Agents agents) {}

    /** After a step, for its frame. It changes nothing. */
    default List<MindView> minds(Agents agents) {
        return List.of();
    }
}
