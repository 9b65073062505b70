<%-- A form in a dialog, which a button opens with data-opens="id". See forms.js for `api`, `done` and `retries`. --%>
@param String id
@param String title
@param String api
@param String action = "Save"
@param String done = null
@param boolean retries = false
@param gg.jte.Content content
<dialog id="${id}" aria-labelledby="${id}-title">
  <form data-api="${api}" data-done="${done}" data-retries="${retries ? "true" : null}">
    <h2 id="${id}-title">${title}</h2>
    ${content}
    <p class="problem" role="alert"></p>
    <div class="actions">
      <button type="button" data-closes>Close</button>
      <button class="primary">${action}</button>
    </div>
  </form>
</dialog>
