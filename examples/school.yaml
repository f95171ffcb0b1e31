# Twenty thousand sardines in open water follow five leaders, round a rock and a pile, while four tuna attack them.
version: 1
name: school
seed: 1
duration: 90
timeStep: 0.1
levels:
  - name: sea
    walkable: >
      POLYGON ((0 0, 120 0, 120 90, 0 90, 0 0),
               (88 64, 87 65.7, 88 67.4, 90 67.4, 91 65.7, 90 64, 88 64))
obstacles:
  - {ball: [32, 26, 1], radius: 7}
areas:
  shoal: {box: [42, 32, 78, 58]}
  deep: {box: [4, 50, 16, 86]}
flocks:
  - name: sardines
    role: prey
    count: 20000
    from: shoal
    height: [0.5, 20]
    startHeight: [7, 13]
    speed: {mean: 1.5, sd: 0.05}
  - name: leaders
    role: leader
    count: 5
    length: 1
    from: shoal
    height: [6, 14]
    steering:
      followPath: {path: [[60, 45], [92, 40], [96, 22], [60, 18], [50, 60], [24, 66], [24, 48], [60, 45]], width: 8, weight: 0.5}
  - name: tuna
    role: predator
    count: 4
    from: deep
    height: [0.5, 20]
    length: 2
    catch: {range: 0.8, pause: 3}
