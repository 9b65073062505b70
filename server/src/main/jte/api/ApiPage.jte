@import cpms.server.console.api.ApiPage
@import cpms.server.console.api.Subject
@import cpms.server.console.frame.Frame
@param Frame frame
@param ApiPage page
@template.frame.layout(frame = frame, title = "API", style = "api.css", content = @`
  <header class="heading">
    <h1>API</h1>
    <div class="actions">
      <a class="button" href="/api/v1/openapi.json">Download OpenAPI 3.1</a>
    </div>
  </header>
  <section class="card" aria-label="Conventions">
    @template.api.prose(page.conventions())
    <p class="note">
      The examples read a token from <code>$CPMS_TOKEN</code>.
      @if(frame.mayAdminister())Make one under <a href="/access">Access</a>.@else An admin can make one for you.@endif
    </p>
  </section>
  <div class="subjects">
    @for(Subject subject : page.subjects())
      <section class="card">
        <h2><a href="${subject.address()}">${subject.title()}</a></h2>
        @template.api.prose(subject.description().opening())
        <small>${subject.routes().size()} ${subject.routes().size() == 1 ? "route" : "routes"}</small>
      </section>
    @endfor
  </div>
`)
