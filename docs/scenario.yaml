# Three blocks of flats behind one transformer. Run it with
#   cpms simulate scenario docs/scenario.yaml --baselines --report flats.html
start: "12:00"
fleet:
  cars: 120
  chargers: [{ kw: 3.7, share: 60 }, { kw: 11, share: 40 }]
  batteries: [{ kwh: 40 }, { kwh: 75 }]
  startSoc: { mean: 55, sd: 12 }
  targetSoc: 80
  arrival: { mean: "17:30", sd: 2h }
  departure: { from: "06:30", to: "08:30" }
sites:
  north: { share: 50, limitKw: 100, links: [middle] }
  middle: { share: 30, limitKw: 80, links: [south] }
  south: { share: 20, limitKw: 60 }
baseLoadKw: { "12:00": 110, "18:00": 190, "23:00": 100, "04:00": 60, "07:00": 130 }
limitKw: { "16:00": 200, "21:00": 240 }
