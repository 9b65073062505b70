@import cpms.server.console.chargers.*
@param ShownCharger charger
@template.chargers.dialogs.operation(charger = charger, operation = Operation.CHECK, fields = @`
  <div class="fields">
    @template.chargers.dialogs.outlet(charger)
    <label>Seconds allowed for each switch <input type="number" name="seconds" min="1" max="50" value="50"></label>
  </div>
`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.GET_SCHEDULE, fields = @`
  <div class="fields">
    @template.chargers.dialogs.outlet(charger)
    <label>For the next
      <select name="seconds" data-json>
        <option value="3600">Hour</option>
        <option value="86400" selected>Day</option>
        <option value="604800">Week</option>
      </select>
    </label>
  </div>
`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.TRIGGER, fields = @`
  <div class="fields">
    <label>Report
      <select name="message">
        <option value="status">Status</option>
        <option value="meter-values">Readings</option>
        <option value="heartbeat">Heartbeat</option>
        <option value="boot">Model and firmware</option>
        <option value="firmware-status">Progress of a firmware update</option>
        <option value="log-status">Progress of an upload</option>
        <option value="certificate-request">Request for a certificate</option>
      </select>
    </label>
    @template.chargers.dialogs.outlet(charger, "The whole charger")
  </div>
`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.GET_LOG, fields = @`
  <label>Upload to
    <input type="url" name="location" required maxlength="512" placeholder="ftp://example.org/logs">
    <small>cpms does not receive the file. Its progress shows among the notices.</small>
  </label>
  <label>Log
    <select name="log">
      <option value="diagnostics">Diagnostics</option>
      <option value="security">Security</option>
    </select>
  </label>
  <div class="fields">
    <label>From <input type="datetime-local" name="from"><small>Optional, in the site's time.</small></label>
    <label>To <input type="datetime-local" name="to"></label>
  </div>
`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.RESET, fields = @`
  <label><input type="checkbox" name="hard"> Hard: at once, without ending its sessions properly</label>
`)
