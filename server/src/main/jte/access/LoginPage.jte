@import cpms.server.console.access.LoginPage
@import cpms.server.console.access.LoginPage.Purpose
@import cpms.server.console.frame.*
@param Frame frame
@param LoginPage page
@template.frame.shell(frame = frame, title = "Log in", style = "access.css", script = "login.js", content = @`
  <main class="alone login">
    <p class="brand"><img src="/assets/logo.svg" alt="" width="32" height="32">cpms</p>
    <form id="login" class="card" method="post" data-csrf="${page.csrfToken()}" data-next="${page.next()}">
      @if(page.purpose() == Purpose.LOG_IN)
        <h1>Log in</h1>
        @if(page.followsEndedLogin())
          <p class="note">Your login has ended. Log in again to carry on.</p>
        @endif
        <label>Name <input name="name" required autofocus autocomplete="username" autocapitalize="none" spellcheck="false"></label>
        <label>Password <input name="password" type="password" required autocomplete="current-password"></label>
        <p class="problem" role="alert"></p>
        <button class="primary">Log in</button>
        <a class="muted" href="/login?recover=true&next=${Markup.url(page.next())}">Forgot your password?</a>
      @else
        @if(page.purpose() == Purpose.FIRST_ADMIN)
          <h1>Make the first admin</h1>
          <p>Nobody can log in yet. Show that you run this cpms, and choose your name and password.</p>
        @else
          <h1>Get back in</h1>
          <p>Ask an admin to set a new password for you. If no admin can log in, use this form. The user that you name gets the password, and becomes an admin.</p>
        @endif
        <label>Admin token
          <input name="token" type="password" required autofocus autocomplete="off">
          <small>The <code>adminToken</code> in the settings file, <code>cpms.yaml</code></small>
        </label>
        <label>Name <input name="name" required maxlength="64" autocomplete="username" autocapitalize="none" spellcheck="false"></label>
        @template.access.newPassword(label = "New password", name = "password")
        <p class="problem" role="alert"></p>
        <button class="primary">Save and log in</button>
        @if(page.purpose() == Purpose.RECOVER)
          <a class="muted" href="/login?next=${Markup.url(page.next())}">Back to the login</a>
        @endif
      @endif
      <noscript><p class="note warn">The console needs JavaScript. Turn it on, and load this page again.</p></noscript>
    </form>
  </main>
`)
