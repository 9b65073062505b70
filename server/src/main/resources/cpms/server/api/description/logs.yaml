title: Logs
description: What has passed between cpms and its chargers.

routes:
  GET /commands:
    id: listCommands
    role: operator
    summary: List the calls sent to chargers
    query:
      charger?: string Only this charger's.
    answers:
      200: Page<Command>

  GET /messages:
    id: listMessages
    role: operator
    summary: List the frames that have passed, in both directions
    description: >-
      The log is written every 5 s, so a crash loses that much of it. It keeps about the latest 10,000 frames of each
      charger. In 5 s it takes 200 frames or 256 KiB from one charger, and 10,000 or 8 MiB from all.
    query:
      charger?: string Only this charger's.
    answers:
      200: Page<Message>

  GET /notices:
    id: listNotices
    role: viewer
    summary: List what chargers report of firmware, logs and security
    query:
      charger?: string Only this charger's.
      kind?: NoticeKind Only this kind.
    answers:
      200: Page<Notice>

schemas:
  Command:
    fields:
      id: integer
      charger: string
      action: string Such as `SetChargingProfile`.
      payload: object OCPP's own JSON, with passwords and a URL's credentials hidden.
      outcome: string `Pending` until the call is answered or given up.
      response: object? OCPP's own JSON.
      sentAt: time
      answeredAt: time?
  Message:
    fields:
      id: integer
      charger: string
      at: time
      direction: in|out
      frame: >-
        string The text that was on the wire, cut at 16,384 characters unless it is in the first 2 MiB of a report that was asked for.
        Passwords, keys and a URL's credentials read
        `(hidden)`, and so does the whole of a broken frame that may hold one.
      repairs: string[] The kinds of repair that it needed.
      skipped: integer How many frames were left out before this one.
  Notice:
    fields:
      id: integer
      charger: string
      kind: NoticeKind
      status: string Such as `Installed` or `TamperDetectionActivated`, or the type of certificate. For a commissioning check, `Passed`, `Failed` or `NoResult`.
      requestId: integer? That in the command's payload, if it had one.
      detail: string? The charger's own words, its request in PEM, or a check's advice.
      happenedAt: time By the charger's clock, for a security event.
      receivedAt: time
  NoticeKind: firmware|log|security|certificate-request|check
