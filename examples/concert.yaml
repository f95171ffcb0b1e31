# A crowd fills a pit from the stage backwards. After the show the fans are eager, and push at the one exit.
version: 1
name: concert
duration: 600
pushing: {falls: 1800, urgencySpreads: true}
levels:
  - name: hall
    walkable: POLYGON ((0 0, 11 0, 11 -6, 13 -6, 13 0, 24 0, 24 30, 0 30, 0 0))
areas:
  foyer: {box: [2, 1, 22, 4]}
  pit: {box: [2, 20, 22, 30], density: 4, attraction: [[6, 30], [18, 30]]}
  back: {box: [2, 9, 22, 15], density: 2}
  street: {box: [11, -6, 13, -5]}
populations:
  - name: fans
    count: 350
    rate: 8
    from: foyer
    journey: [{visit: pit}, {wait: {until: 100}}, {exit: street}]
  - name: listeners
    count: 100
    rate: 4
    start: 45
    from: foyer
    motivation: low
    journey: [{visit: back}, {wait: {until: 105}}, {exit: street}]
commands:
  - {at: 100, motivate: fans, to: high}
measure:
  areas: {barrier: {box: [8, 27, 16, 30]}, exit: {box: [10, 0.5, 14, 2.5]}}
