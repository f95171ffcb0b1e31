# The set-up of run ao-300 in the Pedestrian Dynamics Data Archive, Forschungszentrum Jülich. See docs/validation.md.
version: 1
name: ao-300
seed: 1
duration: 400
levels:
  - name: ground
    walkable: POLYGON ((10.9 -0.5, 10.9 -11.5, -9.1 -11.5, -9.1 -0.5, -0.6 -0.5, -0.6 0.5, -9.1 0.5, -9.1 11.5, 10.9 11.5, 10.9 0.5, 2.4 0.5, 2.4 -0.5, 10.9 -0.5))
areas:
  start: {box: [-6.1, -9.3, 7.9, -1]}
  out: {box: [-9.1, 10.5, 10.9, 11.5]}
populations:
  - name: crowd
    count: 348
    from: start
    journey:
      - exit: out
measure:
  lines:
    main: [[-0.6, 0], [2.4, 0]]
  areas:
    main: {box: [-0.5, -2.6, 2.3, -0.6]}
