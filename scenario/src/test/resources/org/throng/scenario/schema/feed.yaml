levels: [{walkable: "POLYGON ((0 0, 20 0, 20 12, 0 12, 0 0))"}]
areas: {road: {box: [0, 0, 2, 4]}, platform: {box: [14, 0, 17, 12]}, train: {box: [19, 0, 20, 12]}}
timetable: {gtfs: feed, stop: Harbour, date: "2030-01-07", platforms: {A: {wait: platform, doors: train}}}
populations: [{name: leaving, count: 2, from: road, journey: [{board: any}]}]
