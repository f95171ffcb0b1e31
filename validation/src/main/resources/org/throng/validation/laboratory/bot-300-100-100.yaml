# The set-up of run bot-300-100-100 in the Pedestrian Dynamics Data Archive, Forschungszentrum Jülich. See docs/validation.md.
version: 1
name: bot-300-100-100
seed: 1
duration: 400
levels:
- {name: ground, walkable: 'POLYGON ((5 -4, 5 -8.5, -2 -8.5, -2 -4, 0 -4, 0 4, -2 4, -2 8.5, 5 8.5, 5 4, 3 4, 3 -4, 5 -4))'}
areas:
  south:
    box: [0.6, -8.2, 2.25, -7]
  south-west:
    box: [-2, -6.8, -1.2, -5.6]
  south-east:
    box: [4.2, -6.8, 5.0, -5.6]
  north:
    box: [0.72, 7, 2.15, 8.2]
  north-west:
    box: [-2, 5.6, -1.2, 6.8]
  north-east:
    box: [4.2, 5.6, 5.0, 6.8]
populations:
- name: north-to-south-east
  from: north
  schedule:
  - {at: 2.5, count: 1}
  - {at: 3.81, count: 1}
  - {at: 3.875, count: 1}
  - {at: 4.5, count: 1}
  - {at: 4.81, count: 1}
  - {at: 5.19, count: 1}
  - {at: 5.5, count: 1}
  - {at: 6.125, count: 1}
  - {at: 7.0, count: 1}
  - {at: 7.5, count: 1}
  - {at: 8.19, count: 1}
  - {at: 8.19, count: 1}
  - {at: 8.94, count: 1}
  - {at: 9.69, count: 1}
  - {at: 10.56, count: 1}
  - {at: 11.125, count: 1}
  - {at: 11.5, count: 1}
  - {at: 12.125, count: 1}
  - {at: 14.81, count: 1}
  - {at: 15.5, count: 1}
  - {at: 16.19, count: 1}
  - {at: 19.06, count: 1}
  - {at: 19.5, count: 1}
  - {at: 20.44, count: 1}
  - {at: 21.0, count: 1}
  - {at: 21.69, count: 1}
  - {at: 23.375, count: 1}
  - {at: 24.81, count: 1}
  - {at: 25.375, count: 1}
  - {at: 25.375, count: 1}
  - {at: 27.19, count: 1}
  - {at: 28.44, count: 1}
  - {at: 29.44, count: 1}
  - {at: 30.19, count: 1}
  - {at: 31.06, count: 1}
  - {at: 31.94, count: 1}
  - {at: 33.56, count: 1}
  - {at: 34.75, count: 1}
  - {at: 35.5, count: 1}
  - {at: 36.5, count: 1}
  - {at: 37.81, count: 1}
  - {at: 38.875, count: 1}
  - {at: 39.94, count: 1}
  - {at: 41.69, count: 1}
  - {at: 42.44, count: 1}
  - {at: 43.125, count: 1}
  - {at: 43.56, count: 1}
  - {at: 45.56, count: 1}
  - {at: 46.94, count: 1}
  - {at: 47.69, count: 1}
  - {at: 48.375, count: 1}
  - {at: 49.375, count: 1}
  - {at: 49.94, count: 1}
  - {at: 50.06, count: 1}
  - {at: 50.75, count: 1}
  - {at: 52.19, count: 1}
  - {at: 53.94, count: 1}
  - {at: 54.125, count: 1}
  - {at: 54.75, count: 1}
  - {at: 55.69, count: 1}
  - {at: 56.0, count: 1}
  journey:
  - {exit: south-east}
- name: north-to-south-west
  from: north
  schedule:
  - {at: 1.5, count: 1}
  - {at: 2.0, count: 1}
  - {at: 3.06, count: 1}
  - {at: 6.375, count: 1}
  - {at: 9.125, count: 1}
  - {at: 9.69, count: 1}
  - {at: 10.56, count: 1}
  - {at: 11.44, count: 1}
  - {at: 12.31, count: 1}
  - {at: 13.06, count: 1}
  - {at: 13.75, count: 1}
  - {at: 14.06, count: 1}
  - {at: 14.5, count: 1}
  - {at: 15.31, count: 1}
  - {at: 16.06, count: 1}
  - {at: 16.69, count: 1}
  - {at: 17.44, count: 1}
  - {at: 17.875, count: 1}
  - {at: 18.31, count: 1}
  - {at: 18.375, count: 1}
  - {at: 19.19, count: 1}
  - {at: 20.69, count: 1}
  - {at: 21.81, count: 1}
  - {at: 22.625, count: 1}
  - {at: 22.69, count: 1}
  - {at: 23.56, count: 1}
  - {at: 24.06, count: 1}
  - {at: 24.625, count: 1}
  - {at: 26.25, count: 1}
  - {at: 26.375, count: 1}
  - {at: 27.5, count: 1}
  - {at: 27.69, count: 1}
  - {at: 28.81, count: 1}
  - {at: 29.875, count: 1}
  - {at: 30.625, count: 1}
  - {at: 31.31, count: 1}
  - {at: 32.25, count: 1}
  - {at: 32.94, count: 1}
  - {at: 33.125, count: 1}
  - {at: 34.31, count: 1}
  - {at: 36.0, count: 1}
  - {at: 37.0, count: 1}
  - {at: 37.375, count: 1}
  - {at: 38.31, count: 1}
  - {at: 39.44, count: 1}
  - {at: 40.19, count: 1}
  - {at: 40.56, count: 1}
  - {at: 41.0, count: 1}
  - {at: 41.31, count: 1}
  - {at: 42.625, count: 1}
  - {at: 43.625, count: 1}
  - {at: 44.44, count: 1}
  - {at: 44.69, count: 1}
  - {at: 44.875, count: 1}
  - {at: 45.69, count: 1}
  - {at: 46.5, count: 1}
  - {at: 46.625, count: 1}
  - {at: 47.5, count: 1}
  - {at: 48.875, count: 1}
  - {at: 50.94, count: 1}
  - {at: 51.44, count: 1}
  - {at: 52.31, count: 1}
  - {at: 53.31, count: 1}
  - {at: 55.06, count: 1}
  journey:
  - {exit: south-west}
- name: south-to-north-east
  from: south
  schedule:
  - {at: 1.75, count: 1}
  - {at: 2.5, count: 1}
  - {at: 3.25, count: 1}
  - {at: 3.44, count: 1}
  - {at: 4.06, count: 1}
  - {at: 5.0, count: 1}
  - {at: 5.81, count: 1}
  - {at: 6.875, count: 1}
  - {at: 7.375, count: 1}
  - {at: 8.19, count: 1}
  - {at: 9.19, count: 1}
  - {at: 10.0, count: 1}
  - {at: 11.0, count: 1}
  - {at: 11.75, count: 1}
  - {at: 12.19, count: 1}
  - {at: 12.56, count: 1}
  - {at: 13.56, count: 1}
  - {at: 14.0, count: 1}
  - {at: 14.5, count: 1}
  - {at: 14.94, count: 1}
  - {at: 15.56, count: 1}
  - {at: 15.81, count: 1}
  - {at: 16.44, count: 1}
  - {at: 16.94, count: 1}
  - {at: 18.31, count: 1}
  - {at: 19.06, count: 1}
  - {at: 19.44, count: 1}
  - {at: 21.06, count: 1}
  - {at: 21.75, count: 1}
  - {at: 22.625, count: 1}
  - {at: 23.125, count: 1}
  - {at: 23.56, count: 1}
  - {at: 24.31, count: 1}
  - {at: 24.75, count: 1}
  - {at: 25.31, count: 1}
  - {at: 25.5, count: 1}
  - {at: 26.25, count: 1}
  - {at: 26.875, count: 1}
  - {at: 27.0, count: 1}
  - {at: 27.875, count: 1}
  - {at: 28.25, count: 1}
  - {at: 30.5, count: 1}
  - {at: 31.375, count: 1}
  - {at: 32.06, count: 1}
  - {at: 32.375, count: 1}
  - {at: 34.94, count: 1}
  - {at: 36.375, count: 1}
  - {at: 37.375, count: 1}
  - {at: 39.81, count: 1}
  - {at: 41.875, count: 1}
  - {at: 42.94, count: 1}
  - {at: 44.75, count: 1}
  - {at: 45.31, count: 1}
  - {at: 45.94, count: 1}
  - {at: 47.0, count: 1}
  - {at: 48.625, count: 1}
  - {at: 48.625, count: 1}
  journey:
  - {exit: north-east}
- name: south-to-north-west
  from: south
  schedule:
  - {at: 1.81, count: 1}
  - {at: 4.0, count: 1}
  - {at: 4.875, count: 1}
  - {at: 6.19, count: 1}
  - {at: 7.31, count: 1}
  - {at: 8.19, count: 1}
  - {at: 8.56, count: 1}
  - {at: 9.125, count: 1}
  - {at: 10.25, count: 1}
  - {at: 11.31, count: 1}
  - {at: 13.0, count: 1}
  - {at: 14.44, count: 1}
  - {at: 15.875, count: 1}
  - {at: 16.875, count: 1}
  - {at: 17.94, count: 1}
  - {at: 20.25, count: 1}
  - {at: 21.44, count: 1}
  - {at: 22.125, count: 1}
  - {at: 23.69, count: 1}
  - {at: 26.19, count: 1}
  - {at: 27.375, count: 1}
  - {at: 28.81, count: 1}
  - {at: 29.31, count: 1}
  - {at: 30.06, count: 1}
  - {at: 31.06, count: 1}
  - {at: 32.0, count: 1}
  - {at: 32.94, count: 1}
  - {at: 33.375, count: 1}
  - {at: 33.5, count: 1}
  - {at: 34.44, count: 1}
  - {at: 35.94, count: 1}
  - {at: 36.06, count: 1}
  - {at: 36.81, count: 1}
  - {at: 38.06, count: 1}
  - {at: 38.31, count: 1}
  - {at: 38.875, count: 1}
  - {at: 38.94, count: 1}
  - {at: 39.75, count: 1}
  - {at: 40.625, count: 1}
  - {at: 41.44, count: 1}
  - {at: 42.0, count: 1}
  - {at: 43.69, count: 1}
  - {at: 43.94, count: 1}
  - {at: 44.875, count: 1}
  - {at: 46.19, count: 1}
  - {at: 46.56, count: 1}
  - {at: 47.31, count: 1}
  - {at: 48.06, count: 1}
  journey:
  - {exit: north-west}
measure:
  lines:
    main:
    - [0, 0]
    - [3.0, 0]
  areas:
    main:
      box: [0, -1, 3.0, 1]
    arm-1:
      box: [0, -5, 3, -3]
    arm-2:
      box: [0, 3, 3, 5]
