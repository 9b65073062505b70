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
    role: operator
    summary: Replace a site's limit profile
    description: >-
      It takes up to 16 MiB and 110,000 points. A bad file changes nothing. With curl, send a file with `--data-binary`,
      because `--data` drops its line breaks.
    body: NewProfile
    example: { points: [{ start: "2030-01-31T07:00", kw: 20 }, { start: "2030-01-31T18:00", kw: 12.5 }] }
    files:
      text/csv: |
        time,kw
        2030-01-31T07:00,20
        2030-01-31T18:00,12.5
    answers:
      200: Profile
      404: No such site runs here.

  DELETE /sites/{id}/profile:
    id: deleteSiteProfile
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

  DELETE /group/profile:
    id: deleteGroupProfile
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
  Point:
    fields:
      start: time
      kw: number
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
