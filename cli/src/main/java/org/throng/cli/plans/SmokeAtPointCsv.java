package org.throng.cli.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.BadInputException;
import org.throng.proto.LevelSpec;
import org.throng.proto.SmokeField;
import org.throng.proto.WorldSpec;

/** The smoke at one point, second by second, as CSV. */
final class SmokeAtPointCsv {
    private static final Pattern POINT =
            Pattern.compile("\\s*([+-]?\\d+\\.?\\d*)\\s*,\\s*([+-]?\\d+\\.?\\d*)\\s*(?:,\\s*(.+))?");

    private SmokeAtPointCsv() {}

    static List<String> lines(WorldSpec world, String point) {
        Matcher parts = POINT.matcher(point);
        if (!parts.matches()) {
            throw new BadInputException("--smoke takes a point as in 17.5,2.5 or 17.5,2.5,ground, not '" + point + "'");
        }
        if (!world.hasSmoke()) {
            throw new BadInputException("the scenario has no 'smoke'");
        }
        int level = parts.group(3) == null
                ? 0
                : OrderArguments.named(
                                List.of(parts.group(3).strip()),
                                "level",
                                world.getLevelsList(),
                                LevelSpec::getName,
                                each -> "")
                        .get(0);
        double x = Double.parseDouble(parts.group(1)) - world.getOriginX();
        double y = Double.parseDouble(parts.group(2)) - world.getOriginY();
        SmokeField smoke = new SmokeField(world);
        List<String> lines = new ArrayList<>(List.of("time,extinction,visibility,speed share"));
        for (int second = 0; second <= Math.ceil(smoke.lastSeconds()); second++) {
            float extinction = smoke.extinctionAt(level, x, y, second);
            lines.add(String.format(
                    Locale.ROOT,
                    "%d,%.3f,%s,%.3f",
                    second,
                    extinction,
                    extinction < 0.001 ? "" : String.format(Locale.ROOT, "%.1f", SmokeField.SIGHT / extinction),
                    SmokeField.speedShare(extinction)));
        }
        return lines;
    }
}
