# Stewards hold people back, and let the next ones in once the platform is clear.
version: 1
name: held-back
duration: 120
levels:
  - name: ground
    walkable: POLYGON ((0 0, 30 0, 30 3, 34 3, 34 5, 30 5, 30 8, 0 8, 0 0))
areas:
  entrance: {box: [0, 0, 5, 8]}
  platform: {box: [8, 0, 30, 8]}
  way-out: {box: [33, 3, 34, 5]}
populations:
  - {name: first, count: 40, from: platform, journey: [{exit: way-out}]}
  - {name: waiting, count: 40, from: entrance, start: on-command, journey: [{exit: way-out}]}
commands:
  - {when: {clear: platform}, release: waiting, count: 25}
  - {at: 70, release: waiting}
