# The set-up of run bot-360-200-200 in the Pedestrian Dynamics Data Archive, Forschungszentrum Jülich. See docs/validation.md.
version: 1
name: bot-360-200-200
seed: 1
duration: 400
levels:
- {name: ground, walkable: 'POLYGON ((5.6 -4, 5.6 -8.5, -2 -8.5, -2 -4, 0 -4, 0 4, -2 4, -2 8.5, 5.6 8.5, 5.6 4, 3.6 4, 3.6 -4, 5.6 -4))'}
areas:
  south:
    box: [0.19, -8.2, 2.92, -7]
  south-west:
    box: [-2, -6.8, -1.2, -5.6]
  south-east:
    box: [4.8, -6.8, 5.6, -5.6]
  north:
    box: [0.6, 7, 3.09, 8.2]
  north-west:
    box: [-2, 5.6, -1.2, 6.8]
  north-east:
    box: [4.8, 5.6, 5.6, 6.8]
populations:
- name: north-to-south-east
  from: north
  schedule:
  - {at: 4.69, count: 1}
  - {at: 5.625, count: 1}
  - {at: 6.69, count: 1}
  - {at: 7.25, count: 1}
  - {at: 7.25, count: 1}
  - {at: 7.94, count: 1}
  - {at: 8.56, count: 1}
  - {at: 8.75, count: 1}
  - {at: 9.125, count: 1}
  - {at: 9.625, count: 1}
  - {at: 10.44, count: 1}
  - {at: 10.56, count: 1}
  - {at: 10.625, count: 1}
  - {at: 11.5, count: 1}
  - {at: 12.06, count: 1}
  - {at: 12.19, count: 1}
  - {at: 12.625, count: 1}
  - {at: 13.375, count: 1}
  - {at: 14.0, count: 1}
  - {at: 14.375, count: 1}
  - {at: 14.94, count: 1}
  - {at: 15.75, count: 1}
  - {at: 16.06, count: 1}
  - {at: 16.31, count: 1}
  - {at: 16.625, count: 1}
  - {at: 17.19, count: 1}
  - {at: 17.31, count: 1}
  - {at: 17.625, count: 1}
  - {at: 17.69, count: 1}
  - {at: 18.5, count: 1}
  - {at: 18.875, count: 1}
  - {at: 19.0, count: 1}
  - {at: 19.44, count: 1}
  - {at: 20.06, count: 1}
  - {at: 20.25, count: 1}
  - {at: 20.875, count: 1}
  - {at: 21.0, count: 1}
  - {at: 21.69, count: 1}
  - {at: 22.375, count: 1}
  - {at: 22.5, count: 1}
  - {at: 24.125, count: 1}
  - {at: 24.56, count: 1}
  - {at: 25.44, count: 1}
  - {at: 27.125, count: 1}
  - {at: 27.375, count: 1}
  - {at: 28.06, count: 1}
  - {at: 28.31, count: 1}
  - {at: 28.31, count: 1}
  - {at: 29.0, count: 1}
  - {at: 29.75, count: 1}
  - {at: 30.56, count: 1}
  - {at: 31.19, count: 1}
  - {at: 31.5, count: 1}
  - {at: 31.875, count: 1}
  - {at: 32.81, count: 1}
  - {at: 33.125, count: 1}
  - {at: 33.375, count: 1}
  - {at: 34.06, count: 1}
  - {at: 34.81, count: 1}
  - {at: 34.94, count: 1}
  - {at: 35.31, count: 1}
  - {at: 37.125, count: 1}
  - {at: 37.25, count: 1}
  - {at: 37.375, count: 1}
  - {at: 38.125, count: 1}
  - {at: 38.31, count: 1}
  - {at: 39.44, count: 1}
  - {at: 39.5, count: 1}
  - {at: 39.81, count: 1}
  - {at: 42.19, count: 1}
  - {at: 43.56, count: 1}
  - {at: 45.0, count: 1}
  - {at: 47.75, count: 1}
  - {at: 48.125, count: 1}
  journey:
  - {exit: south-east}
- name: north-to-south-west
  from: north
  schedule:
  - {at: 3.875, count: 1}
  - {at: 3.875, count: 1}
  - {at: 4.31, count: 1}
  - {at: 5.19, count: 1}
  - {at: 5.75, count: 1}
  - {at: 6.125, count: 1}
  - {at: 6.19, count: 1}
  - {at: 6.44, count: 1}
  - {at: 7.19, count: 1}
  - {at: 7.875, count: 1}
  - {at: 8.06, count: 1}
  - {at: 8.125, count: 1}
  - {at: 9.125, count: 1}
  - {at: 9.625, count: 1}
  - {at: 9.81, count: 1}
  - {at: 10.06, count: 1}
  - {at: 10.75, count: 1}
  - {at: 11.44, count: 1}
  - {at: 11.5, count: 1}
  - {at: 12.69, count: 1}
  - {at: 13.75, count: 1}
  - {at: 13.75, count: 1}
  - {at: 14.81, count: 1}
  - {at: 15.75, count: 1}
  - {at: 18.0, count: 1}
  - {at: 19.25, count: 1}
  - {at: 19.875, count: 1}
  - {at: 20.25, count: 1}
  - {at: 22.06, count: 1}
  - {at: 22.44, count: 1}
  - {at: 23.06, count: 1}
  - {at: 23.44, count: 1}
  - {at: 23.625, count: 1}
  - {at: 23.81, count: 1}
  - {at: 24.375, count: 1}
  - {at: 25.25, count: 1}
  - {at: 25.69, count: 1}
  - {at: 25.69, count: 1}
  - {at: 25.81, count: 1}
  - {at: 27.125, count: 1}
  - {at: 28.19, count: 1}
  - {at: 28.875, count: 1}
  - {at: 29.56, count: 1}
  - {at: 30.75, count: 1}
  - {at: 31.56, count: 1}
  - {at: 32.44, count: 1}
  - {at: 33.94, count: 1}
  - {at: 34.69, count: 1}
  - {at: 35.75, count: 1}
  - {at: 36.31, count: 1}
  - {at: 36.31, count: 1}
  - {at: 36.375, count: 1}
  - {at: 37.25, count: 1}
  - {at: 38.75, count: 1}
  - {at: 40.06, count: 1}
  - {at: 40.19, count: 1}
  - {at: 40.875, count: 1}
  - {at: 41.31, count: 1}
  - {at: 41.625, count: 1}
  - {at: 42.06, count: 1}
  - {at: 42.94, count: 1}
  - {at: 43.19, count: 1}
  - {at: 43.31, count: 1}
  - {at: 44.125, count: 1}
  - {at: 45.44, count: 1}
  - {at: 45.44, count: 1}
  - {at: 45.94, count: 1}
  - {at: 47.19, count: 1}
  journey:
  - {exit: south-west}
- name: south-to-north-east
  from: south
  schedule:
  - {at: 4.375, count: 1}
  - {at: 5.06, count: 1}
  - {at: 5.94, count: 1}
  - {at: 6.69, count: 1}
  - {at: 7.25, count: 1}
  - {at: 7.375, count: 1}
  - {at: 7.56, count: 1}
  - {at: 8.31, count: 1}
  - {at: 8.5, count: 1}
  - {at: 9.25, count: 1}
  - {at: 9.31, count: 1}
  - {at: 10.5, count: 1}
  - {at: 11.375, count: 1}
  - {at: 11.81, count: 1}
  - {at: 12.0, count: 1}
  - {at: 13.06, count: 1}
  - {at: 13.375, count: 1}
  - {at: 13.5, count: 1}
  - {at: 14.25, count: 1}
  - {at: 14.31, count: 1}
  - {at: 14.5, count: 1}
  - {at: 15.19, count: 1}
  - {at: 15.75, count: 1}
  - {at: 16.44, count: 1}
  - {at: 16.75, count: 1}
  - {at: 17.19, count: 1}
  - {at: 18.0, count: 1}
  - {at: 18.625, count: 1}
  - {at: 18.875, count: 1}
  - {at: 19.25, count: 1}
  - {at: 20.31, count: 1}
  - {at: 20.625, count: 1}
  - {at: 20.875, count: 1}
  - {at: 21.875, count: 1}
  - {at: 21.94, count: 1}
  - {at: 23.0, count: 1}
  - {at: 23.0, count: 1}
  - {at: 23.375, count: 1}
  - {at: 23.5, count: 1}
  - {at: 24.06, count: 1}
  - {at: 25.31, count: 1}
  - {at: 25.69, count: 1}
  - {at: 25.81, count: 1}
  - {at: 27.06, count: 1}
  - {at: 27.375, count: 1}
  - {at: 27.875, count: 1}
  - {at: 28.0, count: 1}
  - {at: 28.25, count: 1}
  - {at: 28.5, count: 1}
  - {at: 28.875, count: 1}
  - {at: 30.06, count: 1}
  - {at: 31.31, count: 1}
  - {at: 31.31, count: 1}
  - {at: 31.69, count: 1}
  - {at: 32.94, count: 1}
  - {at: 33.0, count: 1}
  - {at: 33.5, count: 1}
  - {at: 33.875, count: 1}
  - {at: 34.06, count: 1}
  - {at: 34.94, count: 1}
  - {at: 36.31, count: 1}
  - {at: 36.94, count: 1}
  - {at: 37.19, count: 1}
  - {at: 38.75, count: 1}
  - {at: 40.19, count: 1}
  - {at: 40.94, count: 1}
  - {at: 42.875, count: 1}
  - {at: 44.06, count: 1}
  - {at: 44.19, count: 1}
  - {at: 45.5, count: 1}
  - {at: 46.75, count: 1}
  - {at: 47.44, count: 1}
  - {at: 47.56, count: 1}
  - {at: 48.31, count: 1}
  - {at: 48.69, count: 1}
  - {at: 48.875, count: 1}
  - {at: 50.375, count: 1}
  - {at: 50.44, count: 1}
  - {at: 51.5, count: 1}
  - {at: 51.75, count: 1}
  - {at: 52.0, count: 1}
  - {at: 53.31, count: 1}
  - {at: 53.94, count: 1}
  - {at: 56.56, count: 1}
  - {at: 57.81, count: 1}
  journey:
  - {exit: north-east}
- name: south-to-north-west
  from: south
  schedule:
  - {at: 4.31, count: 1}
  - {at: 4.81, count: 1}
  - {at: 5.0, count: 1}
  - {at: 5.44, count: 1}
  - {at: 5.69, count: 1}
  - {at: 6.0, count: 1}
  - {at: 6.5, count: 1}
  - {at: 6.56, count: 1}
  - {at: 7.69, count: 1}
  - {at: 8.125, count: 1}
  - {at: 8.625, count: 1}
  - {at: 8.75, count: 1}
  - {at: 9.56, count: 1}
  - {at: 9.69, count: 1}
  - {at: 10.125, count: 1}
  - {at: 10.25, count: 1}
  - {at: 11.0, count: 1}
  - {at: 11.125, count: 1}
  - {at: 11.19, count: 1}
  - {at: 12.125, count: 1}
  - {at: 12.5, count: 1}
  - {at: 13.19, count: 1}
  - {at: 14.0, count: 1}
  - {at: 14.69, count: 1}
  - {at: 15.19, count: 1}
  - {at: 15.375, count: 1}
  - {at: 16.19, count: 1}
  - {at: 16.625, count: 1}
  - {at: 17.81, count: 1}
  - {at: 18.25, count: 1}
  - {at: 19.0, count: 1}
  - {at: 19.25, count: 1}
  - {at: 20.19, count: 1}
  - {at: 20.19, count: 1}
  - {at: 21.5, count: 1}
  - {at: 22.5, count: 1}
  - {at: 23.25, count: 1}
  - {at: 24.19, count: 1}
  - {at: 24.25, count: 1}
  - {at: 24.75, count: 1}
  - {at: 25.5, count: 1}
  - {at: 25.94, count: 1}
  - {at: 26.625, count: 1}
  - {at: 27.375, count: 1}
  - {at: 28.94, count: 1}
  - {at: 29.375, count: 1}
  - {at: 30.94, count: 1}
  - {at: 32.25, count: 1}
  - {at: 32.875, count: 1}
  - {at: 34.31, count: 1}
  - {at: 34.75, count: 1}
  - {at: 35.75, count: 1}
  - {at: 35.81, count: 1}
  - {at: 36.25, count: 1}
  - {at: 36.31, count: 1}
  - {at: 37.5, count: 1}
  - {at: 37.69, count: 1}
  - {at: 38.0, count: 1}
  - {at: 38.81, count: 1}
  - {at: 39.56, count: 1}
  - {at: 40.44, count: 1}
  - {at: 41.125, count: 1}
  - {at: 41.19, count: 1}
  - {at: 41.56, count: 1}
  - {at: 42.25, count: 1}
  - {at: 42.31, count: 1}
  - {at: 43.5, count: 1}
  - {at: 43.56, count: 1}
  - {at: 43.56, count: 1}
  - {at: 45.0, count: 1}
  - {at: 45.44, count: 1}
  - {at: 45.875, count: 1}
  - {at: 48.44, count: 1}
  - {at: 50.69, count: 1}
  - {at: 51.5, count: 1}
  - {at: 52.94, count: 1}
  - {at: 55.25, count: 1}
  - {at: 56.25, count: 1}
  - {at: 58.06, count: 1}
  - {at: 58.375, count: 1}
  - {at: 59.31, count: 1}
  journey:
  - {exit: north-west}
measure:
  lines:
    main:
    - [0, 0]
    - [3.6, 0]
  areas:
    main:
      box: [0, -1, 3.6, 1]
    arm-1:
      box: [0, -5, 3.6, -3]
    arm-2:
      box: [0, 3, 3.6, 5]
