<%-- A page of the console, with the navigation. --%>
@import cpms.server.console.frame.Frame
@param Frame frame
@param String title
@param String style = null
@param String script = null
@param gg.jte.Content content
@template.frame.shell(frame = frame, title = title, style = style, script = script, content = @`
  <a class="skip" href="#main">Skip to the content</a>
  <div class="console">
    <header class="bar">
      <a class="brand" href="/"><img src="/assets/logo.svg" alt="" width="26" height="26">cpms</a>
      <button class="menu" popovertarget="navigation">Menu</button>
      @template.frame.navigation(frame)
    </header>
    <main id="main" tabindex="-1">
      ${content}
    </main>
  </div>
`)
