title: Tags
description: Drivers' tags, which hold at every site. There may be 100,000. Their times are in the first site's zone.

path:
  id: string(1..36) The tag, in ASCII with no spaces. Letter case is ignored. 1.6 chargers take 20 characters.

routes:
  GET /tags:
    id: listTags
    role: viewer
    summary: List the stored tags
    description: Those in the settings file are not among them.
    answers:
      200: Page<Tag>

  POST /tags:
    id: importTags
    role: operator
    summary: Import a file of tags
    description: A file of up to 16 MiB adds its tags, and changes those that are stored. It removes none. A bad row changes nothing.
    files:
      text/csv: |
        id,blocked,priority
        04A1B2C3,no,1
        04D4E5F6,yes,0
    answers:
      200: ImportedTags

  GET /tags.csv:
    id: exportTags
    role: viewer
    summary: Export the stored tags as CSV
    description: The file can be imported again.
    answers:
      200: text/csv In UTF-8 with a byte order mark. Text that a spreadsheet could run as a formula has a `'` before it.

  GET /tags/{id}:
    id: getTag
    role: viewer
    summary: Get a tag
    answers:
      200: Tag
      404: There is no such tag.

  PUT /tags/{id}:
    id: putTag
    role: operator
    summary: Add a tag, or replace all of its fields
    query:
      new?: boolean Only `true`, which refuses to change a tag.
    body:
      fields:
        id?: string It must be the one in the path.
        blocked?: boolean=false
        expiresAt?: string? A time, or the last day on which it is good.
        group?: string(..20)?
        priority?: integer(0..3)=0
        energyKwh?: number?
        stay?: string?
    example: { group: staff, expiresAt: "2030-12-31", energyKwh: 12.5, stay: 8h }
    answers:
      200: Tag
      409: It was to be new, and is stored already.

  DELETE /tags/{id}:
    id: deleteTag
    role: operator
    summary: Remove a tag
    answers:
      204: It is gone.

schemas:
  Tag:
    fields:
      id: string
      blocked: boolean
      expiresAt: time?
      group: string? Chargers let the tags of one group stop each other's sessions.
      priority: integer(0..3) A higher one charges before any lower.
      energyKwh: number? Its usual need, in place of the site's default.
      stay: string? Its usual stay, such as `8h`.
  ImportedTags:
    fields:
      tags: integer How many the file held.
      ignoredColumns: string[]
