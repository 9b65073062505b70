@import cpms.server.console.frame.*
@param Frame frame
@param cpms.server.console.sites.OverviewPage page
@template.frame.layout(frame = frame, title = "Overview", content = @`
  <header class="heading" id="heading" data-live>
    <h1>Overview</h1>
    <p>${page.times().exact(page.times().now())}</p>
  </header>
`)
