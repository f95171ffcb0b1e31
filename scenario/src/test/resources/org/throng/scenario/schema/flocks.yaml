levels: {walkable: "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))"}
areas: {pool: {box: [2, 2, 6, 6]}}
obstacles: [{ball: [8, 8, 1], radius: 1}]
flocks:
  - name: fish
    count: 4
    from: pool
    look: bird
    height: [0, 3]
    heading: 90
    bounds: box
    length: 0.4
    radius: 0.1
    speed: 1
    topSpeed: 3
    minSpeed: 0.1
    acceleration: 4
    sight: 4
    neighbours: 3
    mates: [fish, shark]
    combine: priority
    steering:
      seek: {behaviour: seek, weight: 1, point: [5, 5], range: 9, hurry: 0.5}
      flee: {behaviour: flee, weight: 1, flock: shark, hurry: 0.5}
      arrive: {behaviour: arrive, weight: 1, point: [5, 5, 1], slowing: 2, hurry: 0.5}
      pursue: {behaviour: pursue, weight: 1, flock: shark, hurry: 0.5, foresight: 1, chase: 5, rest: 1}
      evade: {behaviour: evade, weight: 1, flock: shark, hurry: 0.5}
      offsetPursuit: {behaviour: offsetPursuit, weight: 1, flock: shark, hurry: 0.5, behind: 1, right: 1, above: 1}
      followLeader: {behaviour: followLeader, weight: 1, flock: shark, hurry: 0.5, behind: 1, clearance: 1}
      cruise: {behaviour: cruise, weight: 1, levelling: 0.5}
      wander: {behaviour: wander, weight: 1, period: 1}
      avoidObstacles: {behaviour: avoidObstacles, weight: 1, range: 2}
      avoidCollisions: {behaviour: avoidCollisions, weight: 1, margin: 0.5}
      followPath: {behaviour: followPath, weight: 1, path: [[1, 1], [9, 1]], width: 1, hurry: 0.5}
      followWall: {behaviour: followWall, weight: 1, distance: 1, range: 5}
      stayInside: {behaviour: stayInside, weight: 1, area: pool, range: 1}
      followFlow: {behaviour: followFlow, weight: 1, over: pool, vectors: [[[1, 0], [0, 1, 0]]]}
      separate: {behaviour: separate, weight: 1, range: 1}
      align: {behaviour: align, weight: 1, beyond: 0.5, range: 3}
      cohere: {behaviour: cohere, weight: 1}
      gather: {behaviour: gather, weight: 1}
  - name: shark
    role: predator
    count: 1
    from: pool
    height: [0, 3]
    startHeight: 1
    catch: {flock: fish, range: 2, pause: 1}
    steering: {wander: 0.5, home: {behaviour: seek, point: [1, 1]}}
