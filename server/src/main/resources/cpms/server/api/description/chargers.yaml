title: Chargers
description: Which chargers there are, how each is doing, and how far it is trusted.

path:
  id: string(1..48) The charger's id.

routes:
  GET /chargers:
    id: listChargers
    role: viewer
    summary: List chargers
    description: Those of the settings file come first, in its order, and then the added ones in theirs.
    answers:
      200: Page<Charger>

  GET /chargers/{id}:
    id: getCharger
    role: viewer
    summary: Get a charger
    answers:
      200: Charger
      404: There is no such charger.

  PUT /chargers/{id}:
    id: putCharger
    versioned: true
    role: admin
    summary: Add a charger, or replace its settings
    query:
      new?: boolean Only `true`, which refuses to change a charger.
    body: ChargerSettings
    example: { site: north, kw: 11, phases: 3 }
    answers:
      200: SavedCharger
      404: No such site runs here.
      409: It is in the settings file, belongs to another site, or was to be new and is not.

  DELETE /chargers/{id}:
    id: deleteCharger
    versioned: true
    role: admin
    summary: Remove an added charger
    description: Its sessions and commands stay.
    answers:
      204: It is gone.
      404: Its site does not run here.
      409: It is in the settings file, or could still draw power that nobody would count.

  PUT /chargers/{id}/trust:
    id: putTrust
    versioned: true
    role: admin
    summary: Set a charger's trust
    description: This brings a charger that has never connected into the ledger, where it counts as on until it is adopted.
    body: TrustSetting
    example: { trust: follows-plan }
    answers:
      200: TrustSetting
      404: There is no such charger.

  POST /chargers/{id}/password:
    id: rotatePassword
    role: admin
    summary: Give a charger a new password
    description: The old one works too until the charger has logged in with the new.
    answers:
      200: RotatedPassword
      404: There is no such charger.
      409: It is in the settings file, is offline, has refused, or has left four new passwords unused. Nothing has changed.

  GET /unknown-chargers:
    id: listUnknownChargers
    role: viewer
    summary: List the unknown ids that have tried to connect
    description: The latest 100, for a week. Anyone who can reach the port can put an id here. To approve one, add it.
    answers:
      200: Page<UnknownCharger>

  DELETE /unknown-chargers/{id}:
    id: dismissUnknownCharger
    role: admin
    summary: Take an unknown id off the list
    description: It comes back if it tries to connect again.
    answers:
      204: It is not listed.

schemas:
  Charger:
    description: A charger now. What it says of itself is `null` until it has booted.
    fields:
      id: string
      site: string
      ratedW: integer The rating of each outlet.
      phases: integer(1..3)
      voltage: integer
      outletCount: integer As in its settings.
      online: boolean
      adopted: boolean Whether it holds the zero default.
      outsideLedger: >-
        boolean True until it first connects. Till then nothing that it draws is counted, and `outlets` is empty. Also true
        while it is offline and out of service.
      trust: Trust
      clockAheadSeconds: integer Its clock's error. It is negative if the clock is behind, and 0 if `settle` covers it.
      ocppVersion: string?
      vendor: string?
      model: string?
      serial: string?
      firmware: string?
      unit: W|A? What its profiles are written in. `null` while it is offline.
      statedOutletCount: integer? How many outlets it says that it has. `null` while it is offline.
      fault: string? Its own code for a fault that it reports. `null` while it is offline.
      refusal: Refusal? Why its latest login was turned away. `null` while it is online, and after a restart of cpms until it tries again.
      repairs:
        type: object
        description: For each kind of repair, how many of its frames have needed it.
        additionalProperties: integer
      outlets: Outlet[]
      settings: object? What it was added with, less the password. `null` for one in the settings file.
      passwordPending: boolean Whether it has yet to log in with a new password.
      localList: LocalList? `null` until it has accepted one.
  Refusal:
    description: A login under a charger's id that was turned away.
    fields:
      at: time
      address: string Where it came from.
      cause: string What was wrong, and the cure.
  Outlet:
    description: Where one car charges.
    fields:
      number: integer
      status: OutletStatus
      powerW: integer
      plan: Span[] The stretches in which it is on.
      sessionId: integer?
      reason: Reason? `null` with no car.
  OutletStatus: unknown|available|plugged|charging|held-by-charger|held-by-car|finished|unavailable What the charger last said.
  LocalList:
    description: The tags that a charger holds, to judge them while it is offline.
    fields:
      version: integer
      entries: integer
      inStep: boolean Whether it matches the tags.
  Trust:
    description: How far a charger is relied on. Evidence lowers it, and only a person raises it.
    values:
      follows-plan: It counts in the stretches of its profiles.
      follows-commands: It counts from when it is let on until it is shown to be off, and has no turns ahead.
      uncontrolled: It counts as on whenever a car may be there.
      out-of-service: It is not in use, and counts for nothing while it is offline.
  TrustSetting:
    fields:
      trust: Trust
  ChargerSettings:
    description: The keys of a charger in the settings file, with `site` in place of `id`.
    fields:
      site: string
      kw: number(0..10000) The rating of each outlet. At least 6 A on each phase.
      phases?: integer(1..3) 1, or as `wiring` says.
      wiring?: L1|L2|L3[] The phases of the supply that it is on. All three by default.
      circuit?: string The circuit that feeds it.
      outlets?: integer(1..64)=1
      settle?: string The time that its cars take to stop, from `1s` to a third of a slot.
      control?: Control
      care?: Care
      securityProfile?: integer(0..3)=1 The lowest that it may use. At 0 it needs no password.
      network?: string[] Up to 16 addresses or ranges that it may connect from, like `192.168.7.0/24`. Any by default.
      certificateName?: string The common name in its certificate, if that is not its id.
      password?: >-
        string It becomes the only one that cpms takes. Left out, one is generated for a new charger, and a known
        charger keeps its own.
  Control:
    description: How a charger is switched.
    fields:
      strategy?: tx-profile|default-profile|start-stop=tx-profile
      unit?: W|A What profiles are written in, if not what the charger asks for.
      wholeNumbers?: boolean=false
      relative?: boolean=false Needs the strategy `tx-profile`.
      defaultPerOutlet?: boolean=false
  Care:
    description: How gently its cars are switched. Durations are like `10m`, up to `24h`.
    fields:
      minOn?: string
      minOff?: string
      maxPauses?: integer(0..1000)
      firstTurn?: string
  SavedCharger:
    fields:
      id: string
      settings: object The body, less the password.
      password: string? One that was generated for this request. It is never shown again.
      warning: string? What is unsafe about it or will disappoint, such as that it needs no password or is too large for its circuit.
  RotatedPassword:
    fields:
      password: string It is never shown again.
      outcome: string That of the call, such as `Accepted`, `RebootRequired` or `TimedOut`.
  UnknownCharger:
    fields:
      id: string
      address: string
      ocppVersion: string
      firstAt: time
      lastAt: time
      attempts: integer
