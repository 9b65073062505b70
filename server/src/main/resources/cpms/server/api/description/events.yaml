title: Events
description: What happens at the sites, as it happens.

routes:
  GET /events:
    id: streamEvents
    role: viewer
    summary: Follow the sites, in server-sent events
    description: |
      It begins with each site's state, and tells only of what is committed. Nothing is replayed, so after a break, wait
      for that state and then read the lists.

      A comment comes every 15 s. The stream ends when its token is revoked or its login ends, or when 1 MiB waits for
      its reader.
    query:
      site?: string Only this site's.
    answers:
      200: text/event-stream Each event has one of the names in `Events`, and one line of JSON as its data.
      404: No such site runs here.
      429: 64 streams are open already.

schemas:
  Events:
    description: The name of each event, and its data.
    fields:
      site: Site At first, and whenever it has changed. It is looked at twice a second.
      site-unavailable: >-
        UnavailableSite In place of `site`, while it is down or another process runs it. Changes may be missed until the
        next `site`.
      session-started: Session
      session-stopped: Session
      need-changed: Session An operator, a driver or the car has stated one.
      charger-added: ChargerAtSite
      charger-removed: ChargerAtSite
      charger-online: ChargerAtSite
      charger-offline: ChargerAtSite A break that falls between two looks is not seen.
      alert-opened: Alert
      alert-closed: Alert
      limits-changed: ChangedLimits A profile, a weekly pattern or a cut has changed. The limit in force is in `site`.
  UnavailableSite:
    fields:
      site: string
      standby: boolean Whether another process runs it.
  ChargerAtSite:
    fields:
      site: string
      charger: string
  ChangedLimits:
    fields:
      site: string
      scope: site|group A change to the group's is told once for each member here.
