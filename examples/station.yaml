# A terminus in the morning peak. Trains bring commuters, who cross the concourse and leave for the street or the
# underground; others come in, perhaps buy a coffee, and wait on their platform for the train.
version: 1
name: station
seed: 1
duration: 600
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
  departure-board: {box: [42, 24, 60, 30]}
  platform-1: {box: [15, 68, 21, 110]}
  train-1: {box: [20.5, 52, 22, 111]}
  platform-2: {box: [37, 68, 43, 110]}
  train-2: {box: [42.5, 52, 44, 111]}
  platform-3: {box: [59, 68, 65, 110]}
  train-3: {box: [64.5, 52, 66, 111]}
  platform-4: {box: [81, 68, 87, 110]}
  train-4: {box: [86.5, 52, 88, 111]}
populations:
  - name: off-train-1
    from: train-1
    schedule: [{at: 0, count: 480, rate: 5}, {at: 190, count: 380, rate: 5}]
    type: &travellers {adult: 0.88, elderly: 0.07, child: 0.05}
    journey: &leaving
      - branch:
          - {share: 0.35, journey: [{exit: underground}]}
          - {share: 0.4, journey: [{exit: square}]}
          - {share: 0.2, journey: [{exit: west-street}]}
          - {share: 0.05, journey: [{visit: cafe}, {wait: {min: 10, max: 30}}, {exit: [square, west-street]}]}
  - name: off-train-2
    from: train-2
    schedule: [{at: 0, count: 400, rate: 5}, {at: 150, count: 440, rate: 5}]
    type: *travellers
    journey: *leaving
  - name: off-train-3
    from: train-3
    schedule: [{at: 20, count: 460, rate: 5}, {at: 195, count: 360, rate: 5}]
    type: *travellers
    journey: *leaving
  - name: off-train-4
    from: train-4
    schedule: [{at: 85, count: 540, rate: 5}]
    type: *travellers
    journey: *leaving
  - name: from-square
    count: 900
    from: from-square
    rate: 4
    type: *travellers
    journey: &departing
      - branch:
          - {share: 0.73}
          - {share: 0.03, journey: [{visit: lounge}, {wait: {min: 5, max: 20}}]}
          - {share: 0.14, journey: [{visit: departure-board}, {wait: {min: 5, max: 20}}]}
          - {share: 0.05, journey: [{visit: cafe}, {wait: {min: 10, max: 30}}]}
          - {share: 0.05, journey: [{visit: newsstand}, {wait: {min: 5, max: 20}}]}
      - branch:
          - {share: 0.25, journey: [{visit: platform-1}, {wait: {until: 170}}, {exit: train-1}]}
          - {share: 0.25, journey: [{visit: platform-2}, {wait: {until: 250}}, {exit: train-2}]}
          - {share: 0.25, journey: [{visit: platform-3}, {wait: {until: 180}}, {exit: train-3}]}
          - {share: 0.25, journey: [{visit: platform-4}, {wait: {until: 260}}, {exit: train-4}]}
  - name: from-underground
    count: 640
    from: from-underground
    rate: 3
    type: *travellers
    journey: *departing
  - name: from-west-street
    count: 500
    from: from-west-street
    rate: 2.4
    type: *travellers
    journey: *departing
measure:
  lines:
    underground: [[104, 11], [104, 20]]
    platform-1: [[14, 48], [22, 48]]
    main-entrance: [[41, -2], [61, -2]]
  areas:
    head-of-platform-1: {box: [14, 42, 26, 52]}
    before-underground: {box: [96, 11, 102, 20]}
