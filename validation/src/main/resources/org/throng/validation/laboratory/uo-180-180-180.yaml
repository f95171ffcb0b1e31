# The set-up of run uo-180-180-180 in the Pedestrian Dynamics Data Archive, Forschungszentrum Jülich. See docs/validation.md.
version: 1
name: uo-180-180-180
seed: 1
duration: 400
levels:
  - name: ground
    walkable: POLYGON ((2.8 -7, -1 -7, -1 -4.1, 0 -4.1, 0 4, -1 4, -1 8, 0 8, 0 8.9, -1.6 8.9, -1.6 34, 3.4 34, 3.4 8.9, 1.8 8.9, 1.8 8, 2.8 8, 2.8 4, 1.8 4, 1.8 -4.1, 2.8 -4.1, 2.8 -7))
areas:
  start: {box: [-1.6, 9, 3.4, 23.7]}
  out: {box: [-1, -7, 2.8, -6]}
populations:
  - name: crowd
    count: 220
    from: start
    journey:
      - exit: out
measure:
  lines:
    main: [[0, 0], [1.8, 0]]
  areas:
    main: {box: [0, -2, 1.8, 0]}
