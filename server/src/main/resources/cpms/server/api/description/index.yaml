# The API's description. cpms turns this file, and one beside it for each subject, into /api/v1/openapi.json.
# DescriptionTest holds it against the router, and Contract against every answer that the API's tests get.
#
# A subject has a title, a description, routes and schemas. Its `path` describes the {parameters} of all its routes.
#
#   PUT /things/{id}:               Under /api/v1. Outside it, add `root: true`.
#     id: putThing                  The name of a generated client's method
#     role: operator                The least that may call it: viewer, operator, admin, or anyone
#     summary, description          Markdown: paragraphs, `code` and lists
#     path, query, header           Fields
#     versioned: true               It takes If-Match, and may answer 412
#     body, example                 A type, and a value of it
#     files: { text/csv: "a,b" }    Other kinds of body, each with an example
#     answers:
#       200: Thing What it is.      Also Page<Thing>, which brings limit and cursor, or a media type such as text/csv
#       404: When it happens.       400, 401, 403, 413, 415 and 503 come by themselves.
#
# A field is `name: type and its description`. It may be left out if its name ends in ?. A type is one of
#
#   string, integer, number, boolean, time, object, a schema's Name, or words|like|these
#   integer(1..64), string(..20)    with limits
#   Thing[], Thing?, integer=100    a list, possibly null, with a default
#
# or a mapping of JSON Schema, in which `fields` makes an object, and `values` an enum with the meaning of each word.

info:
  title: cpms
  version: "1"
  description: |
    Whatever the console can change, a program can too.

    - Send `Authorization: Bearer TOKEN`. Each route names the least role that may call it.
    - Units are in the names, as in `powerW`. A field with no value is present and `null`. Answers may gain fields.
    - Times are ISO 8601, with the offset of the site's zone. One that you send with no offset is in that zone.
    - Lists are newest first unless they say otherwise. Pass `next` as `cursor` for the following page.
    - A `PUT` or `DELETE` succeeds only once the change is committed. Either is safe to repeat.
    - To edit without undoing somebody else's change, send the `ETag` that you last got for the thing as `If-Match`.
    - A body may have 4 KiB unless its route says otherwise. An unknown field in it is refused.
    - Every error is a problem document, whose `detail` gives the cause and the cure.

subjects:
  - sites
  - limits
  - restrictions
  - meters
  - sessions
  - chargers
  - operations
  - logs
  - tags
  - drivers
  - alerts
  - access
  - events
  - service

securitySchemes:
  token: { type: http, scheme: bearer, description: "An API token, or the `adminToken` of the settings file." }

paging:
  limit?: integer(1..1000)=100 The most items in a page.
  cursor?: string The `next` of the page before.

versions:
  If-Match?: string The `ETag` of an earlier `GET` or change. The call is refused if the thing has been changed or removed since.

problems:
  400: A parameter or the body is wrong.
  401: The token is missing, wrong or revoked.
  403: The caller's role does not allow it.
  412: It has been changed or removed since the `ETag` in `If-Match`. Nothing has changed.
  413: The body is over its limit.
  415: The body is of another type, or compressed.
  503: >-
    The database or a site is down, or this process is its standby. A change may or may not have been stored, so repeat it
    after `Retry-After` seconds.

schemas:
  Problem:
    description: An error, as in RFC 9457.
    fields:
      type: string Always `about:blank`.
      title: string The name of the status.
      status: integer(400..599)
      detail: string The cause, and then the cure.
    examples:
      - { type: "about:blank", title: Bad Request, status: 400, detail: "limit is '0'; give a whole number from 1 to 1000" }
  Moment:
    type: string
    description: A date and a time in ISO 8601. With no offset, it is in the site's zone.
    examples: ["2030-01-31T18:00"]
  Span:
    description: A stretch of time. Its end is not part of it.
    fields:
      start: time
      end: time
