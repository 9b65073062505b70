@param java.time.ZoneId zone
!{gg.jte.Content fields = @`
  <div class="fields">
    <label>Group
      <input name="group" maxlength="20">
      <small>Tags of one group can stop each other's sessions.</small>
    </label>
    <label>Expires
      <input type="datetime-local" name="expiresAt">
      <small>In ${zone.getId()}. Left empty, never.</small>
    </label>
    <label>Usual energy, in kWh
      <input type="number" name="energyKwh" min="0.001" max="10000" step="any">
      <small>Left empty, the site's.</small>
    </label>
    <label>Usual stay
      <input name="stay">
      <small>Such as 8h or 1h30m.</small>
    </label>
  </div>
  <label>Priority
    <select name="priority" data-json>
      <option value="0">0, as most</option>
      <option value="1">1</option>
      <option value="2">2</option>
      <option value="3">3, before all others</option>
    </select>
  </label>
  <label><input type="checkbox" name="blocked"> Blocked at every site</label>
`;}
@template.frame.dialog(id = "add", title = "Add a tag", api = "PUT /tags/{id}?new=true", action = "Add", done = "The tag has been added.", content = @`
  <label>Id
    <input name="id" required maxlength="36" pattern="(?!\.\.?$)[!-~]+" title="ASCII letters, digits or signs, with no spaces" autocomplete="off" spellcheck="false">
    <small>As chargers read it, such as 04A1B2C3. A session shows the id of its tag.</small>
  </label>
  ${fields}
`)
@template.frame.dialog(id = "change", title = "Change the tag", api = "PUT /tags/{id}", done = "The tag has been changed.", content = @`
  <p><strong data-shows="id"></strong></p>
  <input type="hidden" name="id">
  @template.frame.version()
  ${fields}
`)
@template.frame.dialog(id = "import", title = "Import a file", api = "POST /tags/import/preview", action = "Preview", content = @`
  <p class="muted">It adds the file's tags and changes those that are here, and removes none. You see the changes before they are made.</p>
  <label>A CSV file or a workbook, of up to 16 MB
    <input type="file" name="file" accept=".csv,.tsv,.txt,.xlsx,text/csv" data-max-bytes="${cpms.config.tags.TagFile.MAX_BYTES}" required>
  </label>
  <details>
    <summary>Columns and sheets</summary>
    <div class="stack">
      <p class="muted">A bare list of ids will do, or any of these columns. An empty cell unblocks no tag.</p>
      <pre>id,blocked,expiresAt,group,priority,energyKwh,stay&#10;04A1B2C3,no,2030-12-31,staff,1,12.5,8h</pre>
      <div class="fields">
        <label>Column of ids <input name="column" data-query placeholder="Its heading"></label>
        <label>Sheet <input name="sheet" data-query placeholder="Of a workbook"></label>
      </div>
    </div>
  </details>
  <div class="stack" id="import-preview" role="status" data-result hidden>
    <dl class="facts">
      <div><dt>In the file</dt><dd data-answer="tags"></dd></div>
      <div><dt>New</dt><dd data-answer="added"></dd></div>
      <div><dt>Changed</dt><dd data-answer="changed"></dd></div>
      <div><dt>Newly barred</dt><dd data-answer="barred"></dd></div>
    </dl>
    <p class="note warn text" id="import-warning">Blocked or expired tags that could charge again: <strong data-answer="readmitted"></strong></p>
    <ul id="import-changes" tabindex="0" aria-label="The changes"></ul>
    <p class="if-answered">Columns that were not read: <span data-answer="ignoredColumns"></span></p>
    <div class="row"><button class="primary" id="import-apply">Import</button></div>
  </div>
  <p class="note good text" id="imported" role="status" data-result hidden>Tags imported: <strong data-answer="tags"></strong></p>
`)
