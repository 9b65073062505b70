@import cpms.server.console.api.Endpoint
@import cpms.server.console.api.Shape
@import cpms.server.console.api.SubjectPage
@import cpms.server.console.frame.Frame
@param Frame frame
@param SubjectPage page
@template.frame.layout(frame = frame, title = page.subject().title() + " · API", style = "api.css", content = @`
  <header class="heading">
    <h1><a href="/api">API</a> / ${page.subject().title()}</h1>
    </header>
  @template.api.prose(page.subject().description())
  <section class="card routes">
    <h2>Routes</h2>
    @for(Endpoint route : page.subject().routes())
      @template.api.route(route = route, open = page.subject().routes().size() == 1)
    @endfor
  </section>
  @for(Shape schema : page.schemas())
    <section class="card schema" id="${schema.name()}">
      <h2>${schema.name()}</h2>
      @template.api.prose(schema.description())
      @if(!schema.fields().isEmpty())
        @template.api.fields(schema.fields())
      @elseif(schema.description().blocks().size() < 2)
        <small>@template.api.type(schema.type())</small>
      @endif
      @if(!schema.example().isEmpty())
        <details>
          <summary>Example</summary>
          <pre>${schema.example()}</pre>
        </details>
      @endif
    </section>
  @endfor
`)
