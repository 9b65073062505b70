@import cpms.server.console.driver.*
@import cpms.server.console.frame.*
@param Frame frame
@param DriverPage page
@template.frame.shell(frame = frame, title = "Your car", style = "driver.css", script = "driver.js", content = @`
  <main class="alone">
    <div class="stack" id="outlet" data-live data-mark="${page.mark()}">
      <h1 id="name"><img src="/assets/logo.svg" alt="" width="26" height="26">${page.heading()}</h1>
      @if(page.car() == null)
        <div class="card empty" id="vacancy">
          <h2>${page.title()}</h2>
          <p>${page.advice()}</p>
        </div>
      @else
        @template.driver.outlook(page.car())
        @template.driver.needForm(page.car())
      @endif
    </div>
    <p class="problem" id="refusal" role="alert"></p>
  </main>
`)
