# Four storeys of offices evacuate by a switchback stair. Wheelchair users take the lift, and a ramp leads from the
# lobby down to the street.
version: 1
name: tower
seed: 1
duration: 900
levels:
  - name: street
    elevation: 0
    walkable: POLYGON ((0 -16, 30 -16, 30 -8, 0 -8, 0 -16))
  - name: lobby
    elevation: 0.6
    walkable: POLYGON ((0 0, 30 0, 30 16, 0 16, 0 0), (9 7, 10 7, 10 8, 9 8, 9 7), (17 7, 18 7, 18 8, 17 8, 17 7))
  - name: floor-1
    elevation: 4.2
    walkable: &offices |
      POLYGON ((0 0, 30 0, 30 16, 0 16, 0 0),
               (0 6.4, 3 6.4, 3 6.6, 0 6.6, 0 6.4), (4.2 6.4, 13 6.4, 13 6.6, 4.2 6.6, 4.2 6.4),
               (14.2 6.4, 22 6.4, 22 6.6, 14.2 6.6, 14.2 6.4), (10.9 0, 11.1 0, 11.1 6.4, 10.9 6.4, 10.9 0),
               (0 9.4, 7 9.4, 7 9.6, 0 9.6, 0 9.4), (8.2 9.4, 18 9.4, 18 9.6, 8.2 9.6, 8.2 9.4),
               (19.2 9.4, 22 9.4, 22 9.6, 19.2 9.6, 19.2 9.4), (10.9 9.6, 11.1 9.6, 11.1 16, 10.9 16, 10.9 9.6),
               (21.8 0, 22 0, 22 6.4, 21.8 6.4, 21.8 0), (21.8 9.6, 22 9.6, 22 16, 21.8 16, 21.8 9.6),
               (26 14, 30 14, 30 16, 26 16, 26 14))
  - name: floor-2
    elevation: 7.8
    walkable: *offices
  - name: floor-3
    elevation: 11.4
    walkable: *offices
  - name: floor-4
    elevation: 15
    walkable: *offices
  - {name: landing-1, elevation: 2.4, walkable: &landing "POLYGON ((26 14, 30 14, 30 16, 26 16, 26 14))"}
  - {name: landing-2, elevation: 6, walkable: *landing}
  - {name: landing-3, elevation: 9.6, walkable: *landing}
  - {name: landing-4, elevation: 13.2, walkable: *landing}
links:
  lower-flight-1:
    type: stair
    from: {level: lobby, line: [[28.1, 11], [30, 11]]}
    to: {level: landing-1, line: [[28.1, 14], [30, 14]]}
  upper-flight-1:
    type: stair
    from: {level: landing-1, line: [[26, 14], [27.9, 14]]}
    to: {level: floor-1, line: [[26, 11], [27.9, 11]]}
  lower-flight-2:
    type: stair
    from: {level: floor-1, line: [[28.1, 11], [30, 11]]}
    to: {level: landing-2, line: [[28.1, 14], [30, 14]]}
  upper-flight-2:
    type: stair
    from: {level: landing-2, line: [[26, 14], [27.9, 14]]}
    to: {level: floor-2, line: [[26, 11], [27.9, 11]]}
  lower-flight-3:
    type: stair
    from: {level: floor-2, line: [[28.1, 11], [30, 11]]}
    to: {level: landing-3, line: [[28.1, 14], [30, 14]]}
  upper-flight-3:
    type: stair
    from: {level: landing-3, line: [[26, 14], [27.9, 14]]}
    to: {level: floor-3, line: [[26, 11], [27.9, 11]]}
  lower-flight-4:
    type: stair
    from: {level: floor-3, line: [[28.1, 11], [30, 11]]}
    to: {level: landing-4, line: [[28.1, 14], [30, 14]]}
  upper-flight-4:
    type: stair
    from: {level: landing-4, line: [[26, 14], [27.9, 14]]}
    to: {level: floor-4, line: [[26, 11], [27.9, 11]]}
  lift:
    type: lift
    box: [27.8, 0, 30, 2]
    door: [[27.8, 0.4], [27.8, 1.6]]
    levels: [lobby, floor-1, floor-2, floor-3, floor-4]
    capacity: 9
    speed: 1.6
    penalty: 120 # so that only those take it who must
  ramp:
    type: ramp
    from: {level: street, line: [[13, -8], [17, -8]]}
    to: {level: lobby, line: [[13, 0], [17, 0]]}
areas:
  away: {box: [0, -16, 30, -15], level: street}
  offices-1: {box: [0, 0, 21, 16], level: floor-1}
  offices-2: {box: [0, 0, 21, 16], level: floor-2}
  offices-3: {box: [0, 0, 21, 16], level: floor-3}
  offices-4: {box: [0, 0, 21, 16], level: floor-4}
populations:
  - &staff
    name: staff-1
    from: offices-1
    count: 90
    type: {adult: 0.9, elderly: 0.08, wheelchair: 0.02}
    reaction: {min: 0, max: 30}
    journey: [{exit: away}]
  - {<<: *staff, name: staff-2, from: offices-2}
  - {<<: *staff, name: staff-3, from: offices-3}
  - {<<: *staff, name: staff-4, from: offices-4}
measure:
  lines:
    foot-of-the-stair: {line: [[28.1, 11.5], [30, 11.5]], level: lower-flight-1}
  areas:
    first-landing: {box: [26, 14, 30, 16], level: landing-1}
