# The set-up of run b250 in the Pedestrian Dynamics Data Archive, Forschungszentrum Jülich. See docs/validation.md.
version: 1
name: b250
seed: 1
duration: 400
levels:
  - name: ground
    walkable: POLYGON ((3.5 0, 3.5 -12, -3.5 -12, -3.5 0, -1.25 0, -1.25 4, -3.5 4, -3.5 7, 3.5 7, 3.5 4, 1.25 4, 1.25 0, 3.5 0))
areas:
  start: {box: [-3.5, -12, 3.5, -3.5]}
  out: {box: [-3.5, 6, 3.5, 7]}
populations:
  - name: crowd
    count: 176
    from: start
    journey:
      - exit: out
measure:
  lines:
    main: [[-1.25, 0], [1.25, 0]]
  areas:
    main: {box: [-0.5, -1.5, 0.5, -0.5]}
