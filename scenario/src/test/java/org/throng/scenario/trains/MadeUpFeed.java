package org.throng.scenario.trains;

import java.util.Map;
import java.util.TreeMap;

/** A GTFS feed for January 2030. Tuesday the 1st is a holiday, on which Sunday's train runs. */
public final class MadeUpFeed {
    private MadeUpFeed() {}

    public static Map<String, String> tables() {
        return new TreeMap<>(Map.of(
                "stops.txt",
                "stop_id,stop_name,parent_station,platform_code\nH,Harbour,,\nH1,Harbour 1,H,A\nM,Market,,\n",
                "routes.txt",
                "route_id,route_short_name\nr,Red\n",
                "trips.txt",
                "route_id,service_id,trip_id,trip_headsign\nr,week,early,Market\nr,week,night,Market\nr,week,back,Harbour\nr,sunday,quiet,Market\n",
                "stop_times.txt",
                """
                trip_id,arrival_time,departure_time,stop_id,stop_sequence
                early,08:00:00,08:01:00,H1,1
                early,08:10:00,08:10:00,M,2
                back,08:20:00,08:20:00,M,1
                back,08:30:00,08:30:00,H1,2
                night,24:10:00,24:11:00,H1,1
                night,24:20:00,24:20:00,M,2
                quiet,09:00:00,09:01:00,H1,1
                quiet,09:10:00,09:10:00,M,2
                """,
                "calendar.txt",
                """
                service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
                week,1,1,1,1,1,0,0,20300101,20300131
                sunday,0,0,0,0,0,0,1,20300101,20300131
                """,
                "calendar_dates.txt",
                "service_id,date,exception_type\nweek,20300101,2\nsunday,20300101,1\n"));
    }
}
