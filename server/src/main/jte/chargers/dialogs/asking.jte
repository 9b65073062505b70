<%-- A form that waits for a charger. Its warning is the confirmation, and chargers.js words its answer. --%>
@param String id
@param String title
@param String api
@param String summary
@param String warning = ""
@param String action = "Send"
@param gg.jte.Content fields = null
<dialog id="${id}" class="asking" aria-labelledby="${id}-title">
  <form data-api="${api}">
    <h2 id="${id}-title">${title}</h2>
    <p class="muted">${summary}</p>
    ${fields}
    @if(!warning.isEmpty())
      <p class="note warn warning">${warning}</p>
    @endif
    <p class="note waiting pending">Waiting for the charger…</p>
    <p class="problem" role="alert"></p>
    <div class="stack" data-result hidden>
      <div class="stack answer" tabindex="-1"></div>
      <details><summary class="muted">The answer as JSON</summary><pre data-answer=""></pre></details>
    </div>
    <div class="actions">
      <button type="button" data-closes autofocus="${!warning.isEmpty()}">Close</button>
      <button class="${warning.isEmpty() ? "primary" : "danger"}">${action}</button>
    </div>
  </form>
</dialog>
