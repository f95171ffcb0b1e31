levels: {walkable: "POLYGON ((0 0, 16 0, 16 6, 0 6, 0 0))"}
areas: {street: {box: [2, 0, 6, 6]}, platform: {box: [12, 0, 15, 6]}, train: {box: [15, 0, 16, 6]}}
objectTypes:
  kiosk:
    size: [1, 0.6]
    height: 2
    colour: "#102030"
    visibleWithin: 30
    identifiedWithin: 10
    settings: {stock: 4}
    traversable: false
    usable: {offers: paper, needs: money >= 2, ready: this.stock > 0, effect: [money -= 2, this.stock -= 1], duration: 0.1}
    observable: {offers: news, within: 5, shows: [platform], reach: 20}
  big-kiosk: {extends: kiosk, settings: {sold: 0}}
objects:
  kiosk: {type: big-kiosk, at: [0.3, 1], facing: 0, queue: [[1.5, 1], [4, 1]], open: true}
  stampers: {type: stamper, at: [0.2, 4], count: 2, spacing: 1.2, usable: {duration: {distribution: exponential, mean: 1}}}
  gates: {type: ticket-gate, line: [[9, 0], [9, 6]], count: 2, towards: platform, direction: both}
profiles:
  shy: {extends: tourist, knows: false, distance: 1, density: 2, turning: 1, narrowness: 1, opposingFlow: 1, discovery: -1, asksAfter: 0.1, answers: false}
asking: {duration: 2, reach: 30}
timetable: {file: trains.csv, start: "8:00", platforms: {A: {wait: platform, doors: train}}}
commands:
  - {at: 0.1, set: stampers, setting: duration, value: 2}
  - {at: 0.1, send: 1, to: [5, 5], level: ground, wait: 1}
populations:
  - name: leaving
    count: 3
    from: street
    profile: {shy: 0.5, commuter: 0.5}
    variables: {ticket: 1, money: {value: 5, share: 0.9}}
    journey: [{use: paper}, {use: stamp}, {board: [Coast]}]
  - {name: arriving, from: train, schedule: timetable, profile: hurried, journey: {exit: platform}}
