@import cpms.server.access.Names
@import cpms.server.console.access.*
@import cpms.server.console.frame.*
@param AccessPage page
<section id="tokens" class="card" data-fresh>
  <div class="heading">
    <h2>API tokens</h2>
    <div class="actions"><button data-opens="make-token">Make a token</button></div>
  </div>
  @if(page.tokens().isEmpty())
    <div class="empty">
      <h3>No tokens yet</h3>
      <p>Make one for each program that calls the API. You can then revoke it without disturbing the others.</p>
    </div>
  @else
    <table>
      <thead><tr><th>Name</th><th>Role</th><th>Last used</th><th>Made</th><th><span class="unseen">Actions</span></th></tr></thead>
      <tbody>
        @for(var token : page.tokens())
          <tr id="token-${token.name()}">
            <th scope="row"><a href="/audit?actor=${Markup.url(Names.ofToken(token.name()))}">${token.name()}</a></th>
            <td data-label="Role">${Roles.label(token.role())}</td>
            <td data-label="Last used">${page.when(token.usedAt())}</td>
            <td data-label="Made" class="text">${page.when(token.createdAt())} by ${token.createdBy()}</td>
            <td class="wide">
              <form class="actions" data-api="DELETE /tokens/${Markup.url(token.name())}"
                    data-confirm="Revoke ${token.name()}? Whatever uses it stops working at once." data-done="${token.name()} is revoked.">
                @template.frame.version(page.version(token))
                <button class="small danger">Revoke</button>
              </form>
            </td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
</section>
@template.frame.dialog(id = "make-token", title = "Make an API token", api = "POST /tokens", action = "Make", content = @`
  <label>Name
    <input name="name" required maxlength="64" autocomplete="off" autocapitalize="none" spellcheck="false">
    <small>One word for the program that will use it, such as billing</small>
  </label>
  @template.access.roleChoice()
  <div class="note good stack" data-result hidden>
    <p>Copy the token now, as it is not shown again. A program sends it as its bearer token.</p>
    <code id="new-token" class="text" data-answer="token"></code>
    <button type="button" data-copies="new-token">Copy</button>
  </div>
`)
