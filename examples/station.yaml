# A terminus in the morning peak. Trains bring commuters, who pass the gate line and leave for the street or the
# underground; others come in, perhaps buy a coffee, and wait on their platform for the train.
version: 1
name: station
seed: 1
duration: 600
levels:
  - name: concourse
    plan: {file: station.wkt}
areas:
  square: {box: [38, -12, 64, -10.5]}
  west-street: {box: [-12, 12, -10.5, 19]}
  underground: {box: [112.5, 12, 114, 19]}
  from-square: {box: [39, -10, 63, -7]}
  from-west-street: {box: [-10, 12, -6, 19]}
  from-underground: {box: [108, 12, 112, 19]}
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
  gate-1: {box: [20, 32.6, 21, 33]}
  gate-2: {box: [21.4, 32.6, 22.4, 33]}
  gate-3: {box: [22.8, 32.6, 23.8, 33]}
  gate-4: {box: [24.2, 32.6, 25.2, 33]}
  gate-5: {box: [25.6, 32.6, 26.6, 33]}
  gate-6: {box: [27, 32.6, 28, 33]}
  gate-7: {box: [28.4, 32.6, 29.4, 33]}
  gate-8: {box: [29.8, 32.6, 30.8, 33]}
  gate-9: {box: [31.2, 32.6, 32.2, 33]}
  gate-10: {box: [32.6, 32.6, 33.6, 33]}
  gate-11: {box: [34, 32.6, 35, 33]}
  gate-12: {box: [35.4, 32.6, 36.4, 33]}
  gate-13: {box: [66, 32.6, 67, 33]}
  gate-14: {box: [67.4, 32.6, 68.4, 33]}
  gate-15: {box: [68.8, 32.6, 69.8, 33]}
  gate-16: {box: [70.2, 32.6, 71.2, 33]}
  gate-17: {box: [71.6, 32.6, 72.6, 33]}
  gate-18: {box: [73, 32.6, 74, 33]}
  gate-19: {box: [74.4, 32.6, 75.4, 33]}
  gate-20: {box: [75.8, 32.6, 76.8, 33]}
  gate-21: {box: [77.2, 32.6, 78.2, 33]}
  gate-22: {box: [78.6, 32.6, 79.6, 33]}
  gate-23: {box: [80, 32.6, 81, 33]}
  gate-24: {box: [81.4, 32.6, 82.4, 33]}
populations:
  - name: off-train-1
    from: train-1
    schedule: [{at: 0, count: 520, rate: 6}, {at: 190, count: 480, rate: 6}]
    type: &travellers {adult: 0.88, elderly: 0.07, child: 0.05}
    journey: &leaving
      - visit: [gate-5, gate-6, gate-7, gate-8, gate-9, gate-10, gate-11, gate-12, gate-13, gate-14,
                gate-15, gate-16, gate-17, gate-18, gate-19, gate-20]
      - branch:
          - {share: 0.4, journey: [{exit: underground}]}
          - {share: 0.35, journey: [{exit: square}]}
          - {share: 0.2, journey: [{exit: west-street}]}
          - {share: 0.05, journey: [{visit: cafe}, {wait: {min: 10, max: 30}}, {exit: [square, west-street]}]}
  - name: off-train-2
    from: train-2
    schedule: [{at: 90, count: 560, rate: 6}]
    type: *travellers
    journey: *leaving
  - name: off-train-3
    from: train-3
    schedule: [{at: 10, count: 500, rate: 6}, {at: 200, count: 460, rate: 6}]
    type: *travellers
    journey: *leaving
  - name: off-train-4
    from: train-4
    schedule: [{at: 100, count: 540, rate: 6}]
    type: *travellers
    journey: *leaving
  - name: from-square
    count: 900
    from: from-square
    rate: 3.6
    type: *travellers
    journey: &departing
      - branch:
          - {share: 0.76}
          - {share: 0.14, journey: [{visit: departure-board}, {wait: {min: 5, max: 20}}]}
          - {share: 0.05, journey: [{visit: cafe}, {wait: {min: 10, max: 30}}]}
          - {share: 0.05, journey: [{visit: newsstand}, {wait: {min: 5, max: 20}}]}
      - visit: [gate-1, gate-2, gate-3, gate-4, gate-21, gate-22, gate-23, gate-24]
      - branch:
          - {share: 0.25, journey: [{visit: platform-1}, {wait: {until: 170}}, {exit: train-1}]}
          - {share: 0.25, journey: [{visit: platform-2}, {wait: {until: 270}}, {exit: train-2}]}
          - {share: 0.25, journey: [{visit: platform-3}, {wait: {until: 180}}, {exit: train-3}]}
          - {share: 0.25, journey: [{visit: platform-4}, {wait: {until: 280}}, {exit: train-4}]}
  - name: from-underground
    count: 640
    from: from-underground
    rate: 2.6
    type: *travellers
    journey: *departing
  - name: from-west-street
    count: 500
    from: from-west-street
    rate: 2
    type: *travellers
    journey: *departing
measure:
  lines:
    west-gates: [[20, 32.8], [36.4, 32.8]]
    east-gates: [[66, 32.8], [82.4, 32.8]]
    main-entrance: [[41, -2], [61, -2]]
  areas:
    before-west-gates: {box: [20, 34, 36.4, 38]}
    before-east-gates: {box: [66, 34, 82.4, 38]}
