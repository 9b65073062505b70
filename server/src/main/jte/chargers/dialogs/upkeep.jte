@import cpms.server.console.chargers.*
@param ShownCharger charger
!{String key = charger.speaks16() ? "HeartbeatInterval" : "OCPPCommCtrlr.HeartbeatInterval";}
@template.chargers.dialogs.operation(charger = charger, operation = Operation.GET_CONFIGURATION, fields = @`
  <label>Keys
    <input name="keys" data-list spellcheck="false">
    <small>Such as ${key}, with spaces between them. Left empty, it reads all.</small>
  </label>
`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.SET_CONFIGURATION, fields = @`
  <label>Key <input name="key" required spellcheck="false"><small>Such as ${key}.</small></label>
  <label>Value <input name="value" data-empty autocomplete="off" spellcheck="false"></label>
`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.UPDATE_FIRMWARE, fields = @`
  <label>URL of the image <input type="url" name="location" required maxlength="512" placeholder="https://example.org/image"></label>
  <label>Fetch it at
    <input type="datetime-local" name="at">
    <small>In the site's time. Left empty, it begins now. Its progress shows among the notices.</small>
  </label>
  <details>
    <summary>For a signed image</summary>
    <label>The signer's certificate, in PEM <textarea name="certificate" rows="3" spellcheck="false"></textarea></label>
    <label>The signature, in Base64 <input name="signature" maxlength="800" spellcheck="false"></label>
  </details>
`)
@template.chargers.dialogs.operation(charger, Operation.CLEAR_CACHE)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.GET_LIST_VERSION, fields = @`
  <input type="hidden" name="action" value="GetLocalListVersion">
  <input type="hidden" name="payload" value="{}" data-json>
  <p>cpms keeps that list up to date by itself, from the <a href="/tags">tags</a>.</p>
`)
