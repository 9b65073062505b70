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

  POST /tags: &import
    id: importTags
    role: operator
    summary: Import a file of tags
    description: >-
      A CSV file or an xlsx workbook of up to 16 MiB adds its tags, and changes those that are stored. It removes none.
      A bad row changes nothing, and an empty cell unblocks no tag.
    query:
      column?: string The heading of the ids, if it is not found.
      sheet?: string The sheet of a workbook, if more than one holds tags.
      revision?: integer That of a preview. The file is refused if any tag has changed since.
    files:
      text/csv: |
        id,blocked,priority
        04A1B2C3,no,1
        04D4E5F6,yes,0
      application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: null
    answers:
      200: ImportedTags
      409: The tags have changed since the preview.

  POST /tags/import/preview:
    <<: *import
    id: previewTags
    summary: See what a file of tags would change
    description: It takes what `POST /tags` takes, and changes nothing.
    query:
      column?: string The heading of the ids, if it is not found.
      sheet?: string The sheet of a workbook, if more than one holds tags.
    answers:
      200: TagsPreview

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
    versioned: true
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
    versioned: true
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
  TagsPreview:
    fields:
      tags: integer How many the file holds.
      ignoredColumns: string[]
      added: integer
      changed: integer How many stored tags would differ.
      barred: integer How many of those may charge now, and then could not.
      readmitted: integer How many of those are blocked or have expired, and then could charge.
      changes: TagChange[] The first 200, in the order readmitted, barred, otherwise changed, added.
      revision: integer Give it to `POST /tags` to import just these changes.
  TagChange:
    fields:
      id: string
      added: boolean
      fields: TagDifference[] Those that differ, or for a new tag those that are set.
  TagDifference:
    description: Values are written as in `/tags.csv`, and are empty where there is none.
    fields:
      name: blocked|expiresAt|group|priority|energyKwh|stay
      before: string
      after: string
