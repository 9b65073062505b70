@import cpms.server.console.access.*
@import cpms.server.console.frame.*
@param Frame frame
@param AccountPage page
@template.frame.layout(frame = frame, title = "Your account", style = "access.css", content = @`
  <header class="heading"><h1>Your account</h1></header>
  <section class="card narrow">
    <div class="heading">
      <h2 class="text">${page.caller().name()}</h2>
      <span class="badge">${Words.label(page.caller().role())}</span>
    </div>
    <p>${Roles.powers(page.caller().role())}</p>
    @if(!page.isUser())
      <p class="note">
        You came in with a token, so you have no password.
        @if(frame.mayAdminister())<a href="/access">Add a user</a> for each person, so that the audit trail can tell them apart.@endif
      </p>
    @endif
  </section>
  @if(page.isUser())
    <form class="card narrow" method="post" data-api="PUT /account/password" data-then="/account?changed=true">
      <h2>Change your password</h2>
      @if(page.passwordChanged())
        <p class="note good" role="status">Your password is changed, and your other browsers are logged out.</p>
      @endif
      <input hidden autocomplete="username" value="${page.caller().name()}">
      <label>Current password <input name="currentPassword" type="password" required autocomplete="current-password"></label>
      @template.access.newPassword(label = "New password", name = "newPassword")
      <p class="problem" role="alert"></p>
      <div class="actions"><button class="primary">Change password</button></div>
    </form>
  @endif
`)
