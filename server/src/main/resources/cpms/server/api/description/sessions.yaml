title: Sessions
description: Cars' stays, why they charge or wait, and their needs.

path:
  id: integer The session's id.

routes:
  GET /sessions:
    id: listSessions
    role: viewer
    summary: List sessions
    query: &filters
      site?: string Only this site's.
      charger?: string Only this charger's. An unknown one gives an empty list.
      at?: string Only those at the chargers whose id is this text, or else holds it, in any letter case. `TWIN/2` is one outlet.
      tag?: string Only this tag's.
      from?: >-
        string Those that started at or after this date or time. With no offset, it is in the zone of the site or the
        charger, or else of the first site.
      to?: string Those that started before this date or time.
      state?: open|ended
      zone?: { type: string, const: own, description: "Reads `from` and `to` in each site's own zone, so that a month is that site's month." }
    answers:
      200: Page<Session>

  GET /sessions.csv:
    id: exportSessions
    role: viewer
    summary: Export sessions as CSV
    description: Oldest first, however many there are.
    query: *filters
    answers:
      200: text/csv In UTF-8 with a byte order mark. Text that a spreadsheet could run as a formula has a `'` before it.

  GET /sessions/{id}:
    id: getSession
    role: viewer
    summary: Get a session, with its reasons
    answers:
      200: SessionDetail
      404: There is no such session.

  GET /sessions/{id}/readings:
    id: listReadings
    role: viewer
    summary: List a session's meter readings
    answers:
      200: Page<Reading>
      404: There is no such session.

  PUT /sessions/{id}/need:
    id: putNeed
    versioned: true
    role: operator
    summary: State how much a car needs, and by when
    description: >-
      Give `energyKwh` and `departure` together. `chargeNow` by itself leaves the need as it is, so one that was only assumed does
      not become a place to stop.
    body:
      fields:
        energyKwh?: number(0..10000) It counts from the session's start.
        departure?: Moment One in the past makes the car most urgent.
        chargeNow?: boolean=false Puts the car ahead of all others, within the limit, until it has that energy.
    example: { energyKwh: 12.5, departure: "2030-01-31T18:00" }
    answers:
      200: Session
      404: There is no such session.
      409: The session has ended, or its charger has left the settings.

schemas:
  Session:
    description: A car's stay at an outlet.
    fields: &session
      id: integer
      site: string
      charger: string
      outlet: integer
      transactionId: string Its id in OCPP.
      tag: string? The tag that started it.
      startedAt: time
      stoppedAt: time? `null` while it is open.
      energyWh: integer Delivered in this session so far.
      powerW: integer? The latest reading. It is `null` before the first, and 0 once the session has ended.
      need: Need? `null` where the tag's or the site's usual need holds.
      chargeNow: boolean Whether an operator has put it ahead of the other cars, even if it has no `need` of its own.
    examples:
      - id: 12
        site: north
        charger: BAY-01
        outlet: 1
        transactionId: "12"
        tag: 04A1B2C3
        startedAt: "2030-01-31T16:02:11+01:00"
        stoppedAt: null
        energyWh: 4210
        powerW: 10870
        need: { energyKwh: 12.5, departure: "2030-01-31T18:00:00+01:00", source: stated, chargeNow: false }
        chargeNow: false
  SessionDetail:
    description: A session with its reasons.
    fields:
      <<: *session
      reason: Reason? Why it is on or off now. `null` once it has ended.
      decisions: Decision[] The last 1000.
  Need:
    fields:
      energyKwh: number
      departure: time
      source: stated|car|state-of-charge
      chargeNow: boolean
  Reading:
    fields:
      at: time By the charger's clock.
      powerW: integer?
      registerWh: integer? The meter's own count.
  Decision:
    description: What was decided for a car in one slot.
    fields:
      slot: Span
      madeAt: time
      score: number Its urgency. Higher ranks first.
      reason: Reason
  Reason:
    description: Why a car is on or off.
    values:
      ranked: On. It ranks high enough.
      spare-power: On. It has met its default need, and nobody else wants the power.
      waiting: Off. Others rank higher, or what is left is too little for it.
      need-met: Off. It has the energy that was asked for.
      not-drawing: Off. It was given power and took none.
      held-off: Off. Its pause may not be cut short, or a commissioning check holds it off.
      not-authorized: Off. Its tag is unknown, blocked or expired.
      outlet-unavailable: Off. The outlet is empty or out of order.
      out-of-control: Its charger is offline, or does not take or follow profiles.
