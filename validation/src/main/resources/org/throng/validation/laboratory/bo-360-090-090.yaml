# The set-up of run bo-360-090-090 in the Pedestrian Dynamics Data Archive, Forschungszentrum Jülich. See docs/validation.md.
version: 1
name: bo-360-090-090
seed: 1
duration: 400
levels:
  - name: ground
    walkable: POLYGON ((5.6 -4, 5.6 -8, -2 -8, -2 -4, 0 -4, 0 4, -2 4, -2 8, 5.6 8, 5.6 4, 3.6 4, 3.6 -4, 5.6 -4))
areas:
  south: {box: [0, -8, 3.6, -6.5]}
  north: {box: [0, 6.5, 3.6, 8]}
  south-exit: {box: [-2, -6, 5.6, -5.2]}
  north-exit: {box: [-2, 5.2, 5.6, 6]}
populations:
  - name: from-south
    count: 109
    from: south
    rate: 1.96
    journey:
      - exit: north-exit
  - name: from-north
    count: 105
    from: north
    rate: 1.89
    journey:
      - exit: south-exit
measure:
  lines:
    main: [[0, 0], [3.6, 0]]
  areas:
    main: {box: [0, -1, 3.6, 1]}
