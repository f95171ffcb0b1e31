# A street, a ticket hall and a platform below it. Everybody chooses their way alike: over the crossing, through the
# gate with the shortest line, and down by escalator, stair or lift. Parties of tourists keep together throughout.
version: 1
name: interchange
duration: 600
levels:
  - name: street
    walkable: POLYGON ((0 0, 40 0, 40 18, 26 18, 26 18.3, 34 18.3, 34 44, 6 44, 6 18.3, 14 18.3, 14 18, 0 18, 0 0))
  - name: platform
    elevation: -6
    walkable: POLYGON ((0 36, 12 36, 12 44, 6 44, 6 55, 40 55, 40 62, 0 62, 0 36))
links:
  down:
    type: escalator
    from: {level: street, line: [[18, 44], [19, 44]]}
    to: {level: platform, line: [[18, 55], [19, 55]]}
  stair:
    type: stair
    from: {level: street, line: [[20, 44], [22.4, 44]]}
    to: {level: platform, line: [[20, 55], [22.4, 55]]}
  lift-1: {type: lift, box: [6.5, 42, 8.5, 44], door: [[6.9, 42], [8.1, 42]], levels: [platform, street]}
  lift-2: {type: lift, box: [9, 42, 11, 44], door: [[9.4, 42], [10.6, 42]], levels: [platform, street]}
streets:
  roads:
    high-street: {box: [0, 5, 40, 12]}
  signals:
    lights: {green: 20, red: 20}
  crossings:
    middle: {box: [17, 5, 23, 12], signal: lights}
areas:
  bus-stop: {box: [0, 0, 12, 4]}
  car-park: {box: [28, 0, 40, 4]}
  west-end: {box: [0, 60, 4, 62], level: platform}
  east-end: {box: [36, 60, 40, 62], level: platform}
objects:
  machines: {type: ticket-machine, at: [6.3, 21], facing: 0, count: 5, usable: {duration: {mean: 10, sd: 3}}}
  gates: {type: ticket-gate, line: [[6, 32], [34, 32]], count: 6, towards: [20, 40], size: [0.9, 1.2]}
  entrance-sign: {type: sign, at: [20, 15], facing: 270}
  hall-sign: {type: sign, at: [20, 36], facing: 270}
populations:
  - name: commuters
    count: 300
    from: bus-stop
    rate: 2
    type: {adult: 0.98, wheelchair: 0.02}
    variables: {ticket: {share: 0.95}}
    journey: &to-the-train [{use: ticket}, {exit: [west-end, east-end]}]
  - name: tourists
    count: 36
    from: car-park
    rate: 0.5
    parties: 3
    profile: tourist
    journey: *to-the-train
