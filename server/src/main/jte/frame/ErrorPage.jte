@import cpms.server.console.frame.*
@param Frame frame
@param ErrorPage page
!{gg.jte.Content message = @`
  <div class="empty">
    <h1>${page.title()}</h1>
    <p>${page.detail()}</p>
    <a class="button" href="/">Go to the overview</a>
  </div>
`;}
@if(frame.caller() == null)
  @template.frame.shell(frame = frame, title = page.title(), content = @`<main class="alone">${message}</main>`)
@else
  @template.frame.layout(frame = frame, title = page.title(), content = message)
@endif
