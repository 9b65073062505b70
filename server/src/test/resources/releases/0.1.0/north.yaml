listen: { ocpp: "127.0.0.1:20114", http: "127.0.0.1:20115", peers: "127.0.0.1:20116" }
adminToken: a-token-for-the-tests
slot: 10s
settle: 1s
publicUrl: "https://charge.example.org"
group:
  limitKw: 24
  secret: a-secret-for-the-tests
  members:
    north: { share: 1/2, url: "ws://127.0.0.1:20120", links: [south] }
    south: { share: 1/2, url: "ws://127.0.0.1:41377" }
sites:
  north:
    timezone: Europe/Oslo
    limitKw: 40
    chargers:
      - { id: N-16, kw: 11, phases: 3, password: "${PASSWORD}" }
      - { id: N-201, kw: 11, phases: 3, password: "${PASSWORD}" }
