title: Weekly patterns and cuts
description: They lie beside the limit profile, and the lowest wins. The group's spread to all members.

path:
  id: string The site's name.
  cut: string The cut's `id`.

routes:
  GET /sites/{id}/weekly:
    id: getSiteWeekly
    role: viewer
    summary: Get a site's weekly pattern
    answers:
      200: Weekly
      404: No such site runs here.

  PUT /sites/{id}/weekly: &put
    id: putSiteWeekly
    versioned: true
    summary: Replace a site's weekly pattern
    role: operator
    description: It takes up to 64 KiB. A bad pattern changes nothing.
    body: NewWeekly
    example: { windows: [{ days: [weekdays], from: "07:00", to: "18:00", kw: 20 }] }
    answers:
      200: Weekly
      404: No such site runs here.

  DELETE /sites/{id}/weekly:
    id: deleteSiteWeekly
    versioned: true
    role: operator
    summary: Remove a site's weekly pattern
    answers:
      204: It has none now.
      404: No such site runs here.

  GET /sites/{id}/cuts:
    id: listSiteCuts
    role: viewer
    summary: List a site's cuts
    description: Those in force or to come, the latest start first.
    answers:
      200: Page<Cut>
      404: No such site runs here.

  POST /sites/{id}/cuts: &cut
    id: addSiteCut
    summary: Cut a site's limit for a while
    role: operator
    description: It holds beside any other cuts, until its end.
    body: NewCut
    example: { kw: 10, duration: 2h }
    answers:
      200: Cut
      404: No such site runs here.
      409: There are 100 cuts already.

  DELETE /sites/{id}/cuts/{cut}:
    id: liftSiteCut
    role: operator
    summary: Lift one of a site's cuts
    answers:
      204: It is lifted.
      404: No such site runs here, or the cut is over or unknown.

  GET /group/weekly:
    id: getGroupWeekly
    role: viewer
    summary: Get the group's weekly pattern
    answers:
      200: Weekly
      404: No site here belongs to a group.

  PUT /group/weekly:
    <<: *put
    id: putGroupWeekly
    summary: Replace the group's weekly pattern
    answers:
      200: Weekly
      404: No site here belongs to a group.

  DELETE /group/weekly:
    id: deleteGroupWeekly
    versioned: true
    role: operator
    summary: Remove the group's weekly pattern
    answers:
      204: It has none now.
      404: No site here belongs to a group.

  GET /group/cuts:
    id: listGroupCuts
    role: viewer
    summary: List the group's cuts
    description: Those in force or to come, the latest start first.
    answers:
      200: Page<Cut>
      404: No site here belongs to a group.

  POST /group/cuts:
    <<: *cut
    id: addGroupCut
    summary: Cut the group's limit for a while
    answers:
      200: Cut
      404: No site here belongs to a group.
      409: There are 100 cuts already.

  DELETE /group/cuts/{cut}:
    id: liftGroupCut
    role: operator
    summary: Lift one of the group's cuts
    answers:
      204: It is lifted.
      404: No site here belongs to a group, or the cut is over or unknown.

schemas:
  Weekly:
    description: A limit that comes back every week, by the clock on the wall. Outside its windows it says nothing.
    fields:
      timezone: string
      windows: Window[] There are none when no pattern is set.
  Window:
    fields:
      days: string[] Those on which it begins, from `mon` to `sun`.
      from: string A time of day, like `07:00`.
      to: string If it is no later than `from`, it is on the next day.
      kw: number
  NewWeekly:
    fields:
      timezone?: string The site's by default, or for the group that of the first member here.
      windows: { type: array, maxItems: 200, items: NewWindow }
  NewWindow:
    fields:
      days: string[] Those on which it begins, from `mon` to `sun`, or `weekdays`, `weekend` or `daily`.
      from: string A time of day, like `07:00`.
      to: string If it is no later than `from`, it is on the next day. It may be `24:00`.
      kw: number(0..)
  Cut:
    fields:
      id: string
      start: time
      end: time
      kw: number
  NewCut:
    description: Give either `end` or `duration`. It must end within 366 days.
    fields:
      kw: number(0..)
      start?: Moment Now by default.
      end?: Moment
      duration?: string From its start, like `90m` or `2h`.
