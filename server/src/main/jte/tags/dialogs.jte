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
  ${fields}
`)
@template.frame.dialog(id = "import", title = "Import a file", api = "POST /tags", action = "Import", content = @`
  <p class="muted">It adds the file's tags and changes those that are here, and removes none. A bad row changes nothing.</p>
  <label>A CSV file, of up to 16 MiB <input type="file" name="file" accept=".csv,.tsv,.txt,text/csv" required></label>
  <p class="muted">A bare list of ids will do, or any of these columns:</p>
  <pre>id,blocked,expiresAt,group,priority,energyKwh,stay&#10;04A1B2C3,no,2030-12-31,staff,1,12.5,8h</pre>
  <div class="note good text" role="status" data-result hidden>
    <p>Tags imported: <strong data-answer="tags"></strong></p>
    <p class="if-answered">Columns that were not read: <span data-answer="ignoredColumns"></span></p>
  </div>
`)
