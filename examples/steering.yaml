# Every steering behaviour, in eight pens of 20 m. See it with: throng view RUN --plan --overlay trails
version: 1
name: steering
seed: 1
duration: 60
timeStep: 0.05
levels:
  - name: pens
    walkable: >
      MULTIPOLYGON (
        ((0 22, 20 22, 20 42, 0 42, 0 22)), ((22 22, 42 22, 42 42, 22 42, 22 22)),
        ((44 22, 64 22, 64 42, 44 42, 44 22)),
        ((66 22, 86 22, 86 42, 66 42, 66 22), (71 27, 71 30, 74 30, 74 27, 71 27), (78 33, 78 37, 81 37, 81 33, 78 33)),
        ((0 0, 20 0, 20 20, 0 20, 0 0)), ((22 0, 42 0, 42 10, 34 10, 34 20, 22 20, 22 0)),
        ((44 0, 64 0, 64 20, 44 20, 44 0)), ((66 0, 86 0, 86 20, 66 20, 66 0)))
obstacles:
  - {ball: [81, 27, 0], radius: 1.5}
areas:
  seek-flee-arrive: {box: [0, 22, 20, 42]}
  pursue-evade: {box: [22, 22, 42, 42]}
  lead-and-escort: {box: [44, 22, 64, 42]}
  wander-and-avoid: {box: [66, 22, 86, 42]}
  follow-a-path: {box: [0, 0, 20, 20]}
  follow-a-wall: {box: [22, 0, 42, 20]}
  follow-a-flow: {box: [44, 0, 64, 20]}
  flock-inside: {box: [68, 2, 84, 18]}
flocks:
  - name: seekers
    count: 2
    from: seek-flee-arrive
    length: 0.8
    acceleration: 0.8
    steering:
      seek: {point: [6, 32]}
  - name: arrivers
    count: 1
    from: seek-flee-arrive
    length: 0.8
    steering:
      arrive: {point: [15, 32]}
  - name: shy
    count: 6
    from: seek-flee-arrive
    length: 0.6
    steering:
      avoidObstacles:
      flee: {flock: seekers, range: 6, weight: 3}
      cruise:
      wander:

  - name: hunter
    count: 1
    from: pursue-evade
    length: 1.2
    speed: 1.6
    steering:
      avoidObstacles:
      pursue: {flock: hunted}
  - name: hunted
    count: 1
    from: pursue-evade
    length: 0.7
    speed: 1.2
    topSpeed: 2.8
    minSpeed: 1.2
    steering:
      avoidObstacles: {range: 5}
      evade: {flock: hunter, weight: 1}
      cruise:
      wander:

  - name: leader
    count: 1
    from: lead-and-escort
    length: 1
    speed: 1
    steering:
      avoidObstacles: {range: 7}
      cruise:
      wander: 0.15
  - name: escort
    count: 1
    from: lead-and-escort
    length: 0.8
    speed: 2
    steering:
      offsetPursuit: {flock: leader, behind: 0, right: 1.5}
  - name: followers
    count: 10
    from: lead-and-escort
    length: 0.5
    steering:
      followLeader: {flock: leader}
      separate:

  - name: wanderers
    count: 20
    from: wander-and-avoid
    length: 0.7
    speed: 1.2
    combine: priority
    steering:
      avoidObstacles: {range: 1.5}
      avoidCollisions:
      cruise:
      wander:

  - name: path-followers
    count: 12
    from: follow-a-path
    length: 0.6
    steering:
      followPath: {path: [[3, 5], [17, 15], [17, 5], [3, 15], [3, 5]], width: 0.5, weight: 2}
      separate:

  - name: wall-followers
    count: 6
    from: follow-a-wall
    length: 0.6
    steering:
      followWall: {distance: 1.2, weight: 2}
      separate:

  - name: drifters
    count: 30
    from: follow-a-flow
    length: 0.5
    topSpeed: 4
    steering:
      followFlow:
        weight: 2
        vectors:
          - [[-2, -2], [-2, 2]]
          - [[2, -2], [2, 2]]
      separate:

  - name: birds
    look: bird
    count: 40
    from: flock-inside
    height: [1.5, 4]
    length: 0.4
    speed: 2
    minSpeed: 1
    sight: 3
    steering:
      stayInside: {area: flock-inside}
      avoidObstacles: {range: 1}
      separate:
      align:
      cohere:
      gather:
      cruise:
