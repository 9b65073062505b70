# Every key of this release, none at its default. `database.embedded` excludes `database.url`, so it is in south.yaml.
listen: { ocpp: "127.0.0.1:9001", http: "[::1]:9002", peers: 9003, maxFrameKib: 64 }
tls: { certificate: own.pem, key: key.pem, ports: [ocpp, peers], chargerCa: chargers.pem, peerCa: peers.pem }
database: { url: "jdbc:postgresql://db.example.org:5432/cpms", user: backend, password: "a$${literal}password" }
retention: { readings: 10d, logs: 1d12h }
adminToken: a-token-for-the-tests
publicUrl: "https://charge.example.org"
alertWebhook: "https://alerts.example.org/hook"
slot: 5m
settle: 20s
policy: paper
consensus: averaging
group:
  limitKw: 90.5
  secret: a-secret-for-the-tests
  members:
    north: { share: 1/3, links: [south] }
    south: { share: 0.25, links: [west] }
    west: { share: 5/12, url: ["wss://west.example.org:8888", "ws://standby.example.org:8888"] }
sites:
  north:
    limitKw: 50
    limitAmps: 63
    timezone: Europe/Oslo
    voltage: 240
    authorize: tags
    tags: [007, 04A1B2C3]
    defaults: { energyKwh: 12.5, stay: 8h, batteryKwh: 75 }
    circuits:
      wall: { limitAmps: 32 }
      corner: { limitKw: 7.4, within: wall }
    meter:
      peakKw: 80
      safeKw: 11
      includesChargers: true
      staleAfter: 30s
      riseAfter: 2m
      url: "mqtts://broker.example.org"
      topic: building/power
      unit: kW
      field: ENERGY.Power
      user: meter
      password: a-password-for-the-meter
    chargers:
      - &bay
        id: BAY-01
        password: a-password-for-the-tests
        securityProfile: 2
        kw: 11
        phases: 3
        circuit: wall
        outlets: 2
        settle: 45s
        control: { strategy: tx-profile, unit: A, wholeNumbers: true, relative: true, defaultPerOutlet: true }
        care: { minOn: 30m, minOff: 10m, maxPauses: 3, firstTurn: 2m }
      - { <<: *bay, id: BAY-02, control: { strategy: default-profile, unit: W } }
      - { id: BAY-03, securityProfile: 3, kw: 3.68, wiring: L2, circuit: corner, control: { strategy: start-stop } }
  south:
    meter: { peakKw: 40, safeKw: 5, includesChargers: false, url: "http://meter.example.org/status", every: 10s, unit: W, field: /1.7.0 }
