title: Sites
description: Each site's power against its limits, and the group of sites that share a limit.

routes:
  GET /sites:
    id: listSites
    role: viewer
    summary: List the sites in this process
    description: They come in the order of the settings file.
    answers:
      200: Page<Site>

  GET /group:
    id: getGroup
    role: viewer
    summary: Get the group, as the members here see it
    description: Its times are in the zone of its first member under `sites`.
    answers:
      200: Group
      404: No site here belongs to a group.

  PUT /group/members/{id}/confirmation:
    id: confirmForMember
    role: admin
    summary: Confirm the group's settings for a member
    description: >-
      For a member that has left or is not running, once you know that its chargers will draw no more than its new share. If
      nobody waits for it, nothing changes.
    path:
      id: string The member's name, as in `awaited`.
    answers:
      200: Group
      404: There is no such member, or no group.

schemas:
  Site:
    description: One supply with its chargers, now.
    fields:
      id: string Its name.
      timezone: string
      standby: boolean Whether another process runs it. If so, `slot` and the figures are `null`.
      slot: Span? The present slot.
      limitW: integer? Its own limit in this slot, or `null` if only the group limits it.
      limitSource: LimitSource? What sets that limit.
      shareW: integer? What it may use of its part of the group's limit.
      budgetW: integer? Its share, plus loans received, less loans given and what it holds back for members out of reach.
      ledgerW: integer? What its outlets may draw in the rest of the slot.
      powerW: integer? What its outlets last reported.
      fits: >-
        boolean? Whether the ledger is within the limit, the circuits and the budget, as far as plans reach. A lowered
        limit of its own holds once this is true.
      assured: boolean? Whether it fits, and every other member of its group is known to keep to the group's limit.
      carsCharging: integer? Cars that have been given power.
      carsWaiting: integer? Cars that want power and have none.
      circuits: Circuit[] One for each limit inside the site.
    examples:
      - id: north
        timezone: Europe/Oslo
        standby: false
        slot: { start: "2030-01-31T18:00:00+01:00", end: "2030-01-31T18:15:00+01:00" }
        limitW: 40000
        limitSource: settings
        shareW: 30000
        budgetW: 33000
        ledgerW: 33000
        powerW: 31400
        fits: true
        assured: true
        carsCharging: 3
        carsWaiting: 2
        circuits: [{ id: east-wall, phase: L1, unit: A, limit: 32, ledger: 15.943 }]
  Circuit:
    description: One limit of a circuit, in watts, or in amperes on one phase.
    fields:
      id: string
      phase: L1|L2|L3? `null` for a limit in watts.
      unit: W|A
      limit: number
      ledger: number What its outlets may draw.
  Group:
    description: Sites that share a limit.
    fields:
      slot: Span The present slot.
      limitW: integer The group's limit in it.
      limitSource: LimitSource What sets that limit.
      assured: boolean Whether every member is known to keep to the limit, as far as plans reach.
      members: Member[]
      awaited: string[] The members, old and new, that have yet to confirm the group's settings.
      links: Link[] Those from the sites here.
      loans: Loan[] Those that the sites here have given or received in this slot.
  LimitSource:
    values:
      settings: The `limitKw` of the settings file.
      profile: The limit profile.
      weekly: The weekly pattern.
      cut: A cut.
      meter: What the building's meter leaves.
      safe-value: The meter's safe value.
  Member:
    fields:
      id: string
      shareW: integer
      budgetW: integer The most that it may be using. With `missedLimit`, that is its budget under the former limit.
      reachable: boolean
      fits: boolean Whether it has the newest limit, and is within it.
      missedLimit: boolean Whether it is out of reach or silent, and may follow a higher limit than the newest, now or as far as plans reach.
  Link:
    fields:
      site: string
      neighbour: string
      up: boolean
      problem: string? Why it is down.
  Loan:
    fields:
      lender: string
      borrower: string
      amountW: integer
