listen: { ocpp: "127.0.0.1:20117", http: "127.0.0.1:20118", peers: "127.0.0.1:20119" }
adminToken: a-token-for-the-tests
slot: 10s
settle: 1s
database: { embedded: ./data }
publicUrl: "https://charge.example.org"
group:
  limitKw: 24
  secret: a-secret-for-the-tests
  members:
    north: { share: 1/2, url: "ws://127.0.0.1:20120", links: [south] }
    south: { share: 1/2, url: "ws://127.0.0.1:41377" }
sites: { south: { limitKw: 40 } }
