@import cpms.server.console.access.*
@import cpms.server.console.frame.*
@param Frame frame
@param AccessPage page
@template.frame.layout(frame = frame, title = "Access", style = "access.css", content = @`
  <header class="heading">
    <h1>Access</h1>
    <p>Who may log in, and which programs may call the API</p>
  </header>
  @template.access.users(page)
  @template.access.tokens(page)
`)
