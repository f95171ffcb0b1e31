# The set-up of run crossing-90-c3 in the Pedestrian Dynamics Data Archive, Forschungszentrum Jülich. See docs/validation.md.
version: 1
name: crossing-90-c3
seed: 1
duration: 400
levels:
- {name: ground, walkable: 'POLYGON ((0 -5.2, 0 0, -5.2 0, -5.2 4, 0 4, 0 9.2, 4 9.2, 4 4, 9.2 4, 9.2 0, 4 0, 4 -5.2, 0 -5.2), (2.268 2.155, 2.155 2.268, 2 2.31, 1.845 2.268, 1.732 2.155, 1.69 2, 1.732
    1.845, 1.845 1.732, 2 1.69, 2.155 1.732, 2.268 1.845, 2.31 2, 2.268 2.155))'}
areas:
  east:
    box: [8, 0.5, 9, 3.5]
  west:
    box: [-5, 0.5, -4, 3.5]
  north:
    box: [0.5, 8, 3.5, 9]
  south:
    box: [0.5, -5, 3.5, -4]
  east-exit:
    box: [7.2, 0, 7.8, 4]
  west-exit:
    box: [-3.8, 0, -3.2, 4]
  north-exit:
    box: [0, 7.2, 4, 7.8]
  south-exit:
    box: [0, -3.8, 4, -3.2]
populations:
- name: east-to-north-exit
  from: east
  schedule:
  - {at: 22.33, count: 1}
  - {at: 26.33, count: 1}
  - {at: 29.25, count: 1}
  - {at: 44.85, count: 1}
  - {at: 55.85, count: 1}
  journey:
  - {exit: north-exit}
- name: east-to-south-exit
  from: east
  schedule:
  - {at: 54.17, count: 1}
  journey:
  - {exit: south-exit}
- name: east-to-west-exit
  from: east
  schedule:
  - {at: 3.57, count: 1}
  - {at: 4.65, count: 1}
  - {at: 5.65, count: 1}
  - {at: 5.97, count: 1}
  - {at: 6.77, count: 1}
  - {at: 6.93, count: 1}
  - {at: 7.53, count: 1}
  - {at: 7.69, count: 1}
  - {at: 7.89, count: 1}
  - {at: 7.93, count: 1}
  - {at: 9.33, count: 1}
  - {at: 10.09, count: 1}
  - {at: 10.17, count: 1}
  - {at: 11.21, count: 1}
  - {at: 12.21, count: 1}
  - {at: 13.41, count: 1}
  - {at: 13.81, count: 1}
  - {at: 14.37, count: 1}
  - {at: 15.13, count: 1}
  - {at: 16.37, count: 1}
  - {at: 17.17, count: 1}
  - {at: 18.05, count: 1}
  - {at: 18.97, count: 1}
  - {at: 19.17, count: 1}
  - {at: 20.17, count: 1}
  - {at: 21.17, count: 1}
  - {at: 22.41, count: 1}
  - {at: 22.81, count: 1}
  - {at: 23.97, count: 1}
  - {at: 25.09, count: 1}
  - {at: 27.41, count: 1}
  - {at: 27.69, count: 1}
  - {at: 28.77, count: 1}
  - {at: 31.21, count: 1}
  - {at: 32.13, count: 1}
  - {at: 33.01, count: 1}
  - {at: 33.09, count: 1}
  - {at: 34.33, count: 1}
  - {at: 35.05, count: 1}
  - {at: 35.81, count: 1}
  - {at: 37.41, count: 1}
  - {at: 37.85, count: 1}
  - {at: 39.13, count: 1}
  - {at: 39.81, count: 1}
  - {at: 40.65, count: 1}
  - {at: 41.13, count: 1}
  - {at: 41.97, count: 1}
  - {at: 43.57, count: 1}
  - {at: 43.61, count: 1}
  - {at: 44.65, count: 1}
  - {at: 45.97, count: 1}
  - {at: 46.65, count: 1}
  - {at: 47.65, count: 1}
  - {at: 48.57, count: 1}
  - {at: 48.69, count: 1}
  - {at: 50.01, count: 1}
  - {at: 50.57, count: 1}
  - {at: 52.85, count: 1}
  - {at: 54.25, count: 1}
  - {at: 55.77, count: 1}
  - {at: 56.01, count: 1}
  - {at: 56.21, count: 1}
  - {at: 56.93, count: 1}
  - {at: 57.41, count: 1}
  - {at: 58.09, count: 1}
  - {at: 58.61, count: 1}
  - {at: 58.81, count: 1}
  - {at: 59.65, count: 1}
  - {at: 60.01, count: 1}
  - {at: 61.05, count: 1}
  - {at: 61.77, count: 1}
  - {at: 64.89, count: 1}
  - {at: 66.37, count: 1}
  - {at: 67.41, count: 1}
  - {at: 67.73, count: 1}
  - {at: 67.97, count: 1}
  - {at: 68.97, count: 1}
  - {at: 71.29, count: 1}
  journey:
  - {exit: west-exit}
- name: north-to-south-exit
  from: north
  schedule:
  - {at: 3.04, count: 1}
  - {at: 3.36, count: 1}
  - {at: 3.88, count: 1}
  - {at: 5.0, count: 1}
  - {at: 5.32, count: 1}
  - {at: 6.48, count: 1}
  - {at: 6.52, count: 1}
  - {at: 7.6, count: 1}
  - {at: 7.6, count: 1}
  - {at: 8.52, count: 1}
  - {at: 9.32, count: 1}
  - {at: 10.44, count: 1}
  - {at: 11.16, count: 1}
  - {at: 12.36, count: 1}
  - {at: 13.28, count: 1}
  - {at: 13.64, count: 1}
  - {at: 15.08, count: 1}
  - {at: 15.24, count: 1}
  - {at: 16.44, count: 1}
  - {at: 16.48, count: 1}
  - {at: 18.0, count: 1}
  - {at: 19.08, count: 1}
  - {at: 19.68, count: 1}
  - {at: 21.28, count: 1}
  - {at: 21.96, count: 1}
  - {at: 23.6, count: 1}
  - {at: 23.64, count: 1}
  - {at: 25.24, count: 1}
  - {at: 26.32, count: 1}
  - {at: 26.48, count: 1}
  - {at: 27.2, count: 1}
  - {at: 28.08, count: 1}
  - {at: 28.92, count: 1}
  - {at: 29.24, count: 1}
  - {at: 29.52, count: 1}
  - {at: 30.72, count: 1}
  - {at: 31.68, count: 1}
  - {at: 33.6, count: 1}
  - {at: 33.76, count: 1}
  - {at: 34.12, count: 1}
  - {at: 35.04, count: 1}
  - {at: 36.44, count: 1}
  - {at: 37.28, count: 1}
  - {at: 37.88, count: 1}
  - {at: 39.8, count: 1}
  - {at: 40.28, count: 1}
  - {at: 41.2, count: 1}
  - {at: 41.4, count: 1}
  - {at: 41.88, count: 1}
  - {at: 43.08, count: 1}
  - {at: 44.32, count: 1}
  - {at: 44.72, count: 1}
  - {at: 45.36, count: 1}
  - {at: 46.24, count: 1}
  - {at: 47.8, count: 1}
  - {at: 47.84, count: 1}
  - {at: 49.64, count: 1}
  - {at: 50.44, count: 1}
  - {at: 50.84, count: 1}
  - {at: 51.0, count: 1}
  - {at: 51.96, count: 1}
  - {at: 52.72, count: 1}
  - {at: 52.84, count: 1}
  - {at: 53.24, count: 1}
  - {at: 53.64, count: 1}
  - {at: 54.6, count: 1}
  - {at: 54.88, count: 1}
  - {at: 55.72, count: 1}
  - {at: 55.92, count: 1}
  - {at: 57.2, count: 1}
  - {at: 58.88, count: 1}
  - {at: 61.44, count: 1}
  - {at: 62.12, count: 1}
  - {at: 64.0, count: 1}
  - {at: 64.36, count: 1}
  - {at: 64.92, count: 1}
  - {at: 65.84, count: 1}
  - {at: 66.92, count: 1}
  - {at: 67.88, count: 1}
  journey:
  - {exit: south-exit}
- name: north-to-west-exit
  from: north
  schedule:
  - {at: 32.24, count: 1}
  - {at: 35.36, count: 1}
  - {at: 60.88, count: 1}
  - {at: 80.68, count: 1}
  journey:
  - {exit: west-exit}
- name: south-to-east-exit
  from: south
  schedule:
  - {at: 72.72, count: 1}
  journey:
  - {exit: east-exit}
- name: south-to-north-exit
  from: south
  schedule:
  - {at: 3.04, count: 1}
  - {at: 3.56, count: 1}
  - {at: 5.08, count: 1}
  - {at: 5.6, count: 1}
  - {at: 7.84, count: 1}
  - {at: 8.88, count: 1}
  - {at: 9.12, count: 1}
  - {at: 10.84, count: 1}
  - {at: 11.12, count: 1}
  - {at: 12.44, count: 1}
  - {at: 12.52, count: 1}
  - {at: 13.36, count: 1}
  - {at: 14.08, count: 1}
  - {at: 15.28, count: 1}
  - {at: 15.56, count: 1}
  - {at: 15.96, count: 1}
  - {at: 17.2, count: 1}
  - {at: 18.4, count: 1}
  - {at: 18.48, count: 1}
  - {at: 19.16, count: 1}
  - {at: 19.4, count: 1}
  - {at: 20.68, count: 1}
  - {at: 21.6, count: 1}
  - {at: 22.64, count: 1}
  - {at: 23.0, count: 1}
  - {at: 24.16, count: 1}
  - {at: 24.96, count: 1}
  - {at: 25.0, count: 1}
  - {at: 25.8, count: 1}
  - {at: 26.76, count: 1}
  - {at: 26.76, count: 1}
  - {at: 28.36, count: 1}
  - {at: 28.84, count: 1}
  - {at: 29.72, count: 1}
  - {at: 30.12, count: 1}
  - {at: 31.68, count: 1}
  - {at: 32.52, count: 1}
  - {at: 33.36, count: 1}
  - {at: 34.56, count: 1}
  - {at: 35.2, count: 1}
  - {at: 36.8, count: 1}
  - {at: 38.56, count: 1}
  - {at: 38.96, count: 1}
  - {at: 39.24, count: 1}
  - {at: 40.04, count: 1}
  - {at: 40.2, count: 1}
  - {at: 42.56, count: 1}
  - {at: 43.56, count: 1}
  - {at: 43.6, count: 1}
  - {at: 44.2, count: 1}
  - {at: 44.68, count: 1}
  - {at: 45.08, count: 1}
  - {at: 46.8, count: 1}
  - {at: 48.32, count: 1}
  - {at: 48.8, count: 1}
  - {at: 50.84, count: 1}
  - {at: 51.36, count: 1}
  - {at: 53.04, count: 1}
  - {at: 53.2, count: 1}
  - {at: 53.64, count: 1}
  - {at: 53.64, count: 1}
  - {at: 53.96, count: 1}
  - {at: 55.12, count: 1}
  - {at: 56.68, count: 1}
  - {at: 56.92, count: 1}
  - {at: 57.96, count: 1}
  - {at: 59.48, count: 1}
  - {at: 60.68, count: 1}
  - {at: 61.76, count: 1}
  - {at: 62.6, count: 1}
  - {at: 63.76, count: 1}
  - {at: 64.36, count: 1}
  - {at: 64.88, count: 1}
  - {at: 66.68, count: 1}
  - {at: 66.96, count: 1}
  journey:
  - {exit: north-exit}
- name: south-to-west-exit
  from: south
  schedule:
  - {at: 61.96, count: 1}
  journey:
  - {exit: west-exit}
- name: west-to-east-exit
  from: west
  schedule:
  - {at: 3.97, count: 1}
  - {at: 5.29, count: 1}
  - {at: 6.17, count: 1}
  - {at: 6.41, count: 1}
  - {at: 7.21, count: 1}
  - {at: 8.61, count: 1}
  - {at: 9.21, count: 1}
  - {at: 9.93, count: 1}
  - {at: 10.57, count: 1}
  - {at: 12.09, count: 1}
  - {at: 12.37, count: 1}
  - {at: 13.09, count: 1}
  - {at: 14.13, count: 1}
  - {at: 14.29, count: 1}
  - {at: 15.33, count: 1}
  - {at: 15.77, count: 1}
  - {at: 16.77, count: 1}
  - {at: 16.81, count: 1}
  - {at: 17.97, count: 1}
  - {at: 18.49, count: 1}
  - {at: 18.89, count: 1}
  - {at: 19.49, count: 1}
  - {at: 20.33, count: 1}
  - {at: 21.21, count: 1}
  - {at: 21.81, count: 1}
  - {at: 22.29, count: 1}
  - {at: 23.05, count: 1}
  - {at: 23.85, count: 1}
  - {at: 24.53, count: 1}
  - {at: 24.85, count: 1}
  - {at: 25.69, count: 1}
  - {at: 27.17, count: 1}
  - {at: 27.41, count: 1}
  - {at: 28.25, count: 1}
  - {at: 28.65, count: 1}
  - {at: 29.29, count: 1}
  - {at: 30.49, count: 1}
  - {at: 31.13, count: 1}
  - {at: 31.89, count: 1}
  - {at: 33.09, count: 1}
  - {at: 33.73, count: 1}
  - {at: 34.33, count: 1}
  - {at: 35.81, count: 1}
  - {at: 36.17, count: 1}
  - {at: 36.69, count: 1}
  - {at: 37.13, count: 1}
  - {at: 38.81, count: 1}
  - {at: 39.05, count: 1}
  - {at: 40.45, count: 1}
  - {at: 40.93, count: 1}
  - {at: 41.17, count: 1}
  - {at: 42.41, count: 1}
  - {at: 43.33, count: 1}
  - {at: 43.41, count: 1}
  - {at: 44.69, count: 1}
  - {at: 45.61, count: 1}
  - {at: 46.89, count: 1}
  - {at: 47.41, count: 1}
  - {at: 48.69, count: 1}
  - {at: 49.25, count: 1}
  - {at: 50.77, count: 1}
  - {at: 51.29, count: 1}
  - {at: 51.37, count: 1}
  - {at: 51.53, count: 1}
  - {at: 52.53, count: 1}
  - {at: 53.57, count: 1}
  - {at: 54.57, count: 1}
  - {at: 54.93, count: 1}
  - {at: 57.45, count: 1}
  - {at: 57.97, count: 1}
  - {at: 58.49, count: 1}
  - {at: 60.05, count: 1}
  - {at: 60.29, count: 1}
  - {at: 61.25, count: 1}
  - {at: 61.53, count: 1}
  - {at: 61.57, count: 1}
  - {at: 63.89, count: 1}
  - {at: 64.25, count: 1}
  - {at: 65.89, count: 1}
  - {at: 66.89, count: 1}
  - {at: 67.61, count: 1}
  - {at: 68.21, count: 1}
  journey:
  - {exit: east-exit}
- name: west-to-south-exit
  from: west
  schedule:
  - {at: 56.05, count: 1}
  journey:
  - {exit: south-exit}
measure:
  lines:
    main:
    - [0, 0]
    - [4, 4]
  areas:
    main:
      box: [0, 0, 4, 4]
