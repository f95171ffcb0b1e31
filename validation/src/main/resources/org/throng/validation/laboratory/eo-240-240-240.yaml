# The set-up of run eo-240-240-240 in the Pedestrian Dynamics Data Archive, Forschungszentrum Jülich. See docs/validation.md.
version: 1
name: eo-240-240-240
seed: 1
duration: 400
levels:
  - name: ground
    walkable: POLYGON ((0 0, 8 0, 8 1.3, 18.7 1.3, 18.7 -3.7, 8 -3.7, 8 -2.4, -2.4 -2.4, -2.4 6, 0 6, 0 0))
areas:
  start: {box: [8, -3.7, 18.7, 1.3]}
  out: {box: [-2.4, 5, 0, 6]}
populations:
  - name: crowd
    count: 161
    from: start
    journey:
      - exit: out
measure:
  lines:
    main: [[-2.4, 1], [0, 1]]
  areas:
    main: {box: [0, -2.4, 2, 0]}
