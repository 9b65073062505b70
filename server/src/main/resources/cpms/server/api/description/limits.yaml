title: Limits
description: Limits that vary in time. A site's profile can only lower its `limitKw`. The group's spreads to all members.

path:
  id: string The site's name.

routes:
  GET /sites/{id}/profile:
    id: getSiteProfile
    role: viewer
    summary: Get a site's limit profile
    answers:
      200: Profile
      404: No such site runs here.

  PUT /sites/{id}/profile: &put
    id: putSiteProfile
    versioned: true
    role: operator
    summary: Replace a site's limit profile
    description: >-
      It takes CSV, xlsx or JSON of up to 16 MiB and 110,000 points. What the parameters do not say is worked out from
      the file. A bad or ambiguous file changes nothing. With curl, send a file with `--data-binary`, because `--data`
      drops its line breaks.
    query:
      column?: string The column of values, by its heading, some words of it, or its number from 1.
      scale?: number Multiplies every value. It is above 0.
      unit?: W|kW|MW|GW|Wh|kWh|MWh|GWh In place of the heading's. Energy is that of each interval.
      timezone?: string The zone of times with no offset, such as `Europe/Berlin`.
      dateOrder?: dmy|mdy|ymd For dates such as 01/02/2030.
      decimalMark?: point|comma For numbers such as 1.250.
      sheet?: string The sheet of a workbook, if more than one holds times and numbers.
      series?: string Where each time has a row for several curves, what marks the rows to read, or some words of it.
      stamps?: start|end Whether each time is the start of its interval or the end.
      peakKw?: number(0..) Makes the values a base load. The limit is this less the load, and never below 0.
    body: NewProfile
    example: { points: [{ start: "2030-01-31T07:00", kw: 20 }, { start: "2030-01-31T18:00", kw: 12.5 }] }
    files:
      text/csv: |
        time,kw
        2030-01-31T07:00,20
        2030-01-31T18:00,12.5
      application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: null
    answers:
      200: Profile
      404: No such site runs here.

  POST /sites/{id}/profile/preview: &preview
    <<: *put
    id: previewSiteProfile
    versioned: false
    summary: See how a file would read as a site's limit profile
    description: It takes what `PUT` takes, and changes nothing.
    answers:
      200: ProfilePreview
      404: No such site runs here.

  DELETE /sites/{id}/profile:
    id: deleteSiteProfile
    versioned: true
    role: operator
    summary: Remove a site's limit profile
    answers:
      204: It has none now.
      404: No such site runs here.

  GET /group/profile:
    id: getGroupProfile
    role: viewer
    summary: Get the group's limit profile
    answers:
      200: Profile
      404: No site here belongs to a group.

  PUT /group/profile:
    <<: *put
    id: putGroupProfile
    summary: Replace the group's limit profile
    answers:
      200: Profile
      404: No site here belongs to a group.

  POST /group/profile/preview:
    <<: *preview
    id: previewGroupProfile
    summary: See how a file would read as the group's limit profile
    answers:
      200: ProfilePreview
      404: No site here belongs to a group.

  DELETE /group/profile:
    id: deleteGroupProfile
    versioned: true
    role: operator
    summary: Remove the group's limit profile
    answers:
      204: It has none now.
      404: No site here belongs to a group.

schemas:
  Profile:
    description: Each point holds until the next, and the last until the profile is replaced.
    fields:
      points: Point[] In time order. There are none when no profile is set.
      warnings?: string[] Only from a `PUT` that moved times, filled gaps or left rows out.
  Point:
    fields:
      start: time
      kw: number
  ProfilePreview:
    fields:
      column: string The heading of the values, or their column's number.
      unit: W|kW|MW|GW|Wh|kWh|MWh|GWh
      timezone: string The zone of the times that have no offset.
      dateOrder: dmy|mdy|ymd
      first: time When the first point begins.
      last: time When the last point begins.
      lowestKw: number
      highestKw: number
      warnings: string[] What was assumed or passed over, and what may surprise.
      points: Point[] What `PUT` would set.
  NewProfile:
    fields:
      points:
        type: array
        description: In any order.
        minItems: 1
        maxItems: 110000
        items: NewPoint
  NewPoint:
    fields:
      start: Moment
      kw: number(0..)
