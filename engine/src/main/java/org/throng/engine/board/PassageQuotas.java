package org.throng.engine.board;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.LinkMode;
import org.throng.proto.QuotaState;
import org.throng.proto.Request;

/** The doors and links that close after so many people. Only as many hold leave to pass as may still do so. */
public final class PassageQuotas {
    private PassageQuotas() {}

    /** The number of a link's passage. A door's is the door's index. */
    public static int ofLink(World world, int link) {
        return world.spec().getDoorsCount() + link;
    }

    private static int limitOf(World world, int passage) {
        int doors = world.spec().getDoorsCount();
        return passage < doors
                ? world.spec().getDoors(passage).getClosesAfter()
                : world.spec().getLinks(passage - doors).getClosesAfter();
    }

    /** The passages that have one, in order. */
    public static List<Integer> passages(World world) {
        return IntStream.range(0, ofLink(world, world.spec().getLinksCount()))
                .filter(passage -> limitOf(world, passage) > 0)
                .boxed()
                .toList();
    }

    static void install(World world, Board.Builder board) {
        for (int passage : passages(world)) {
            board.addQuotas(QuotaState.newBuilder().setPassage(passage));
            if (passage < world.spec().getDoorsCount()) {
                board.getGatesBuilder(passage).setCounted(true);
            }
        }
    }

    /** A command that opens a passage ends its quota. */
    static void lift(World world, Board.Builder board, int passage, boolean opens) {
        board.getQuotasBuilderList().stream()
                .filter(quota -> opens && quota.getPassage() == passage)
                .forEach(quota -> end(world, board, quota));
    }

    private static void end(World world, Board.Builder board, QuotaState.Builder quota) {
        quota.setEnded(true).clearHolders();
        if (quota.getPassage() < world.spec().getDoorsCount()) {
            board.getGatesBuilder(quota.getPassage()).setCounted(false);
        }
    }

    static void update(World world, Board.Builder board, List<Request> requests) {
        for (int index = 0; index < board.getQuotasCount(); index++) {
            QuotaState.Builder quota = board.getQuotasBuilder(index);
            int passage = quota.getPassage();
            quota.setPassed(quota.getPassed()
                    + only(Request.Kind.PASSED, passage, requests)
                            .mapToInt(Request::getPlaces)
                            .sum());
            int left = limitOf(world, passage) - Math.abs(quota.getPassed());
            if (!quota.getEnded() && left <= 0) {
                end(world, board, quota);
                close(world, board, passage);
            } else if (!quota.getEnded() && world.clock().decidesAt(board.getTick())) {
                List<Integer> before = List.copyOf(quota.getHoldersList());
                quota.clearHolders();
                only(Request.Kind.CLAIM, passage, requests)
                        .sorted(Comparator.comparing((Request claim) -> !before.contains(claim.getAgent()))
                                .thenComparingDouble(Request::getDistance)
                                .thenComparingInt(Request::getAgent))
                        .limit(left)
                        .forEachOrdered(claim -> quota.addHolders(claim.getAgent()));
            }
        }
    }

    private static void close(World world, Board.Builder board, int passage) {
        if (passage < world.spec().getDoorsCount()) {
            board.getGatesBuilder(passage).setOrderedFlow(0);
        } else {
            ClosureOrders.setMode(world, board, passage - world.spec().getDoorsCount(), LinkMode.LINK_MODE_CLOSED);
        }
    }

    static Stream<Request> only(Request.Kind kind, int gate, List<Request> requests) {
        return requests.stream().filter(request -> request.getKind() == kind && request.getGate() == gate);
    }
}
