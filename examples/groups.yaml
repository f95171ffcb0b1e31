# A museum's forecourt and hall: guided tours, a school class in a line, and families who queue for a small treasury.
version: 1
name: groups
seed: 1
duration: 400
acquaintances: 0.02
levels:
  - name: ground
    walkable: >-
      POLYGON ((0 0, 30 0, 30 9.4, 30.3 9.4, 30.3 0, 64 0, 64 30, 30.3 30, 30.3 20.6, 30 20.6, 30 30, 0 30, 0 0),
      (30 10.6, 30.3 10.6, 30.3 19.4, 30 19.4, 30 10.6),
      (13 13, 17 13, 17 17, 13 17, 13 13),
      (42 8, 43 8, 43 9, 42 9, 42 8), (42 21, 43 21, 43 22, 42 22, 42 21),
      (52 8, 53 8, 53 9, 52 9, 52 8), (52 21, 53 21, 53 22, 52 22, 52 21))
areas:
  gate: {box: [0, 10, 4, 20]}
  forecourt: {box: [3, 2, 27, 28]}
  hall: {box: [34, 2, 58, 28]}
  treasury: {box: [60, 12, 64, 18], capacity: 10}
  way-out: {box: [56, 29, 64, 30]}
  street: {box: [0, 0, 8, 1]}
populations:
  - name: tours
    count: 36
    from: forecourt
    groups: {size: 12, shape: leader, influence: 0.9, between: {tours: 0.3}}
    journey: [{roam: forecourt, for: 30}, {roam: hall, for: 120}, {exit: way-out}]
  - name: class
    count: 14
    from: gate
    type: child
    groups: {size: 14, shape: line}
    journey: [{roam: forecourt, for: 70}, {roam: hall, for: 90}, {exit: way-out}]
  - name: friends
    count: 15
    from: forecourt
    groups: {size: 5, shape: mixed, influence: 0.8}
    journey: [{roam: forecourt, for: {min: 100, max: 200}}, {exit: street}]
  - name: visitors
    count: 120
    from: gate
    rate: 0.8
    type: {adult: 0.7, child: 0.15, elderly: 0.15}
    parties: observed
    journey:
      - roam: hall
        for: {min: 50, max: 90}
      - branch:
          - {share: 0.4, journey: [{visit: treasury}, {wait: {min: 10, max: 20}}]}
          - {share: 0.6}
      - exit: way-out
  - name: strollers
    count: 20
    from: forecourt
    walking: encounter-rules
    journey: [{roam: forecourt, for: {min: 60, max: 240}}, {exit: street}]
