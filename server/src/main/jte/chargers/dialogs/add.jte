<%-- chargers.js opens the second dialog with the answer to the first. --%>
@import cpms.server.console.chargers.*
@import cpms.server.console.frame.Frame
@param Frame frame
@param ChargersPage page
@template.frame.dialog(id = "add", title = "Add a charger", api = "PUT /chargers/{id}?new=true", action = "Add", content = @`
  <div class="fields">
    <label>Id
      <input name="id" required maxlength="48" pattern="(?!\.\.?$)[^\s\/:]([^\/:]*[^\s\/:])?" title="No / or :, and no space at either end" autocomplete="off" spellcheck="false">
      <small>What the charger calls itself, such as BAY-07.</small>
    </label>
    <label>Site
      <select name="site">
        @for(String site : frame.sites())
          <option value="${site}" selected="${site.equals(page.filter().site())}">${site}</option>
        @endfor
      </select>
    </label>
  </div>
  @template.chargers.settingsFields(form = SettingsForm.USUAL, choices = page.choices(), isNew = true)
`)
<dialog id="login" aria-labelledby="login-title" data-base="${page.endpoint().base()}">
  <div class="stack">
    <h2 id="login-title">Type this into the charger</h2>
    <dl class="copyables">
      @template.chargers.copyable(id = "login-url", label = "URL")
      @template.chargers.copyable(id = "login-id", label = "Id, and user name")
      @template.chargers.copyable(id = "login-password", label = "Password, or authorization key")
    </dl>
    <p class="muted"><span id="login-once">The password is shown only this once.</span> If the charger adds its id to the URL by itself, end the URL at <code>/ocpp</code>.</p>
    @if(!page.endpoint().caveat().isEmpty())
      <p class="note warn">${page.endpoint().caveat()}</p>
    @endif
    <p id="login-progress" role="status"></p>
    <div class="actions">
      <button data-closes>Close</button>
      <a class="button primary" id="login-page" href="/chargers">Go to the charger</a>
    </div>
  </div>
</dialog>
