# The object types and profiles that every scenario has. docs/behaviour.md lists them.
objectTypes:
  ticket-machine:
    size: [0.9, 0.6]
    height: 1.8
    colour: "#d9480f"
    usable:
      offers: ticket
      needs: not ticket
      effect: ticket = 1
      duration: {distribution: lognormal, mean: 25, sd: 10}
  stamper:
    size: [0.3, 0.3]
    height: 1.3
    colour: "#f2b705"
    visibleWithin: 25
    usable:
      offers: stamp
      needs: [ticket, not stamped]
      effect: stamped = 1
      duration: {min: 1.5, max: 3}
  gate:
    size: [0.7, 1.2]
    height: 1
    colour: "#495867"
    traversable: true
    usable:
      duration: {min: 0.8, max: 1.4}
  ticket-gate:
    extends: gate
    usable:
      needs: ticket
  departure-board:
    size: [4, 0.3]
    height: 4.5
    colour: "#14213d"
    visibleWithin: 60
    identifiedWithin: 40
    observable:
      offers: departures
      within: 16
      duration: {min: 3, max: 9}
  sign:
    size: [1.6, 0.1]
    height: 3
    colour: "#1864ab"
    observable:
      within: 12
      shows: everything
      reach: 60
      duration: {min: 0.5, max: 2}
asking:
  duration: {min: 4, max: 9}
  reach: 80
profiles:
  commuter: {knows: true, distance: 1, density: 1, turning: 0.3, narrowness: 0.1, opposingFlow: 0.3, discovery: 0, asksAfter: never, answers: true, fieldOfView: 180}
  hurried: {extends: commuter, density: 1.3, turning: 0, narrowness: 0, opposingFlow: 0.1, answers: false}
  stroller: {extends: commuter, distance: 0.7, density: 2, turning: 0.5, narrowness: 0.8, opposingFlow: 0.8, discovery: -0.2}
  tourist: {extends: commuter, knows: false, turning: 1, narrowness: 0.8, opposingFlow: 0.5, discovery: -0.4, asksAfter: 20}
needs:
  hunger: {every: {mean: 14400, sd: 3600}, use: food, patience: 900}
  thirst: {every: {mean: 5400, sd: 1800}, use: drink, patience: 600}
  toilet: {every: {mean: 9000, sd: 2400}, use: toilet, patience: 1200}
  rest: {every: {mean: 7200, sd: 2400}, for: {min: 180, max: 600}}
