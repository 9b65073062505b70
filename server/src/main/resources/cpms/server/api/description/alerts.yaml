title: Alerts
description: What an operator should look at. An alert closes by itself when the trouble has gone. Both ends are also logged.

routes:
  GET /alerts:
    id: listAlerts
    role: viewer
    summary: List alerts
    query:
      open?: { type: boolean, const: true, description: Leave it out for the closed ones too. }
    answers:
      200: Page<Alert>

schemas:
  Alert:
    description: Its `site`, `kind`, `subject` and `openedAt` identify it.
    fields:
      site: string
      kind: AlertKind
      subject: string An outlet, a charger, a member or the site.
      message: string What is wrong, and the cure.
      openedAt: time When the trouble began. Some kinds are raised only once it has lasted.
      closedAt: time? `null` while it is open.
  AlertKind:
    values:
      draws-against-profile: An outlet draws power outside its plan.
      draws-over-rating: An outlet draws more than its rating.
      profile-not-accepted: A charger does not accept a profile.
      ends-when-paused: A charger ends its transaction when it is paused.
      ignores-profiles-offline: A charger is set to ignore its default profile while it is offline.
      charger-looping: A charger connects, boots or starts transactions so often that it is slowed.
      clock-off: A charger's clock is wrong.
      server-clock-off: This server's clock has jumped, is behind what it stored, or differs alike from every charger's.
      trust-lowered: A charger's trust is `follows-commands` or `uncontrolled`.
      charger-offline: A charger has been away for 2 minutes.
      charger-unlisted: The settings have dropped a charger that may still draw.
      never-fits: A charger takes more than its site or one of its circuits allows.
      member-unreachable: A neighbour has been away for 2 minutes.
      limit-not-assured: A member is out of reach, and may not have heard that the group's limit was lowered.
      over-limit: The site has not fitted for twice `settle`.
      share-withheld: New settings have awaited confirmation for 10 s, or a member has been restored from a backup.
      meter-stale: The building's meter has given no reading for `staleAfter`.
      disk-low: The disk of the embedded database is nearly full. The first site of the settings raises it.
      site-down: The site has been without its database for 5 s. It is listed only once it has closed.
