# A terminus in the morning peak. Trains bring commuters, who pass the gates and leave for the street or the
# underground. Others come in, buy and stamp a ticket if they must, and catch a train. Tourists have to find their way.
version: 1
name: station
seed: 1
duration: 780
levels:
  - name: concourse
    plan: {file: station.wkt}
  - name: gallery
    elevation: 4.5
    walkable: POLYGON ((30 0, 72 0, 72 5, 30 5, 30 0))
links:
  gallery-stair:
    type: stair
    from: {level: concourse, line: [[31, 13], [34, 13]]}
    to: {level: gallery, line: [[31, 5], [34, 5]]}
  gallery-escalator:
    type: escalator
    from: {level: concourse, line: [[68.5, 13], [69.5, 13]]}
    to: {level: gallery, line: [[68.5, 5], [69.5, 5]]}
areas:
  lounge: {box: [40, 0.5, 64, 3.5], level: gallery}
  square: {box: [38, -12, 64, -10.5]}
  west-street: {box: [-12, 12, -10.5, 19]}
  underground: {box: [112.5, 11, 114, 20]}
  from-square: {box: [39, -10, 63, -7]}
  from-west-street: {box: [-10, 12, -6, 19]}
  from-underground: {box: [107, 11, 111, 20]}
  cafe: {box: [16, 5.5, 26, 8]}
  newsstand: {box: [76, 5.5, 86, 8]}
  platform-1: {box: [14.5, 68, 17.5, 122]}
  train-1: {box: [20.5, 64, 22, 123]}
  platform-2: {box: [36.5, 68, 39.5, 122]}
  train-2: {box: [42.5, 64, 44, 123]}
  platform-3: {box: [58.5, 68, 61.5, 122]}
  train-3: {box: [64.5, 64, 66, 123]}
  platform-4: {box: [80.5, 68, 83.5, 122]}
  train-4: {box: [86.5, 64, 88, 123]}
objects:
  west-gates: {type: gate, line: [[21, 40], [30, 40]], count: 7, towards: square}
  entry-gates: {type: ticket-gate, line: [[45, 40], [57, 40]], count: 10, towards: platform-2}
  east-gates: {type: gate, line: [[72, 40], [81, 40]], count: 7, towards: square}
  west-machines: {type: ticket-machine, at: [0.3, 25], facing: 0, count: 5}
  east-machines: {type: ticket-machine, at: [101.7, 31], facing: 180, count: 5}
  west-stampers: {type: stamper, at: [38, 36.85], facing: 270, count: 2, spacing: 2}
  east-stampers: {type: stamper, at: [62, 36.85], facing: 270, count: 2, spacing: 2}
  main-board: {type: departure-board, at: [51, 27], facing: 270}
  west-board: {type: departure-board, at: [16, 22], facing: 180}
  east-board: {type: departure-board, at: [86, 22], facing: 0}
  square-sign: {type: sign, at: [51, 5], facing: 270}
  west-sign: {type: sign, at: [5, 16], facing: 180}
  east-sign: {type: sign, at: [97, 16], facing: 0}
  platform-signs: {type: sign, at: [18, 55], facing: 270, count: 4, spacing: 22}
timetable:
  file: station.csv
  start: "8:00"
  platforms:
    "1": {wait: platform-1, doors: train-1, doorCount: 4}
    "2": {wait: platform-2, doors: train-2, doorCount: 4}
    "3": {wait: platform-3, doors: train-3, doorCount: 4}
    "4": {wait: platform-4, doors: train-4, doorCount: 4}
populations:
  - name: off-train-1
    from: train-1
    schedule: timetable
    type: &people {adult: 0.88, elderly: 0.07, child: 0.05}
    profile: &profiles {commuter: 0.7, hurried: 0.12, stroller: 0.08, tourist: 0.1}
    journey: &leaving
      - branch:
          - {share: 0.35, journey: [{exit: underground}]}
          - {share: 0.4, journey: [{exit: square}]}
          - {share: 0.2, journey: [{exit: west-street}]}
          - {share: 0.05, journey: [{visit: cafe}, {wait: {min: 10, max: 30}}, {exit: [square, west-street]}]}
  - {name: off-train-2, from: train-2, schedule: timetable, type: *people, profile: *profiles, journey: *leaving}
  - {name: off-train-3, from: train-3, schedule: timetable, type: *people, profile: *profiles, journey: *leaving}
  - {name: off-train-4, from: train-4, schedule: timetable, type: *people, profile: *profiles, journey: *leaving}
  - name: from-square
    count: 650
    from: from-square
    rate: 1.8
    arrivals: random
    type: *people
    profile: *profiles
    variables: &tickets {ticket: {share: 0.92}, stamped: {share: 0.85}}
    journey: &departing
      - use: ticket
      - branch:
          - {share: 0.89}
          - {share: 0.03, journey: [{visit: lounge}, {wait: {min: 5, max: 20}}]}
          - {share: 0.04, journey: [{visit: cafe}, {wait: {min: 10, max: 30}}]}
          - {share: 0.04, journey: [{visit: newsstand}, {wait: {min: 5, max: 20}}]}
      - use: stamp
      - board: any
  - name: from-underground
    count: 400
    from: from-underground
    rate: 1.1
    arrivals: random
    type: *people
    profile: *profiles
    variables: *tickets
    journey: *departing
  - name: from-west-street
    count: 250
    from: from-west-street
    rate: 0.7
    arrivals: random
    type: *people
    profile: *profiles
    variables: *tickets
    journey: *departing
measure:
  lines:
    underground: [[104, 11], [104, 20]]
    platform-1: [[14, 60], [22, 60]]
    main-entrance: [[41, -2], [61, -2]]
  areas:
    before-west-gates: {box: [21, 41, 30, 51]}
    before-underground: {box: [96, 11, 102, 20]}
