<%-- Once on any page that has cars/needButtons.jte, outside its live parts. --%>
@template.frame.dialog(id = "need", title = "Change the need", api = "PUT /sessions/{id}/need", done = "The need has been changed.", content = @`
  <p class="muted">For the car at <strong data-shows="name"></strong>. It stops once it has this much. A charger that is offline keeps its old plan until it is back.</p>
  <input type="hidden" name="id">
  @template.frame.version()
  <div class="fields">
    <label>Energy, in kWh
      <input type="number" name="energyKwh" min="0" max="10000" step="any" required>
      <small>Counted from when it plugged in.</small>
    </label>
    <label>Leaves at
      <input type="datetime-local" name="departure" data-min="earliest" required>
      <small>In the site's time.</small>
    </label>
  </div>
  <label><input type="checkbox" name="chargeNow"> Charge now, ahead of the other cars and within the limit</label>
`)
