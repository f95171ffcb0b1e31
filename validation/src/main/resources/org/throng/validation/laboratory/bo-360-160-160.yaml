# The set-up of run bo-360-160-160 in the Pedestrian Dynamics Data Archive, Forschungszentrum Jülich. See docs/validation.md.
version: 1
name: bo-360-160-160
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
    count: 166
    from: south
    rate: 2.36
    journey:
      - exit: north-exit
  - name: from-north
    count: 143
    from: north
    rate: 2.03
    journey:
      - exit: south-exit
measure:
  lines:
    main: [[0, 0], [3.6, 0]]
  areas:
    main: {box: [0, -1, 3.6, 1]}
