@import cpms.server.console.api.Endpoint
@param Endpoint route
@param boolean open
<details class="route" id="${route.id()}" open="${open}">
  <summary>
    <span class="method ${route.tone()}">${route.method()}</span>
    <code>${route.path()}</code>
    <span class="muted">${route.summary()}</span>
  </summary>
  <div>
    <p><span class="badge">Role: ${route.role()}</span> <small><code>${route.id()}</code></small></p>
    @template.api.prose(route.description())
    <div class="try">
      <pre id="curl-${route.id()}">${route.curl()}</pre>
      <button type="button" data-copies="curl-${route.id()}">Copy</button>
    </div>
    @if(!route.parameters().isEmpty())
      <h3>Parameters</h3>
      @template.api.fields(route.parameters())
    @endif
    @if(!route.bodies().isEmpty())
      <h3>Body</h3>
      @for(Endpoint.Content body : route.bodies())
        @template.api.content(body)
      @endfor
    @endif
    <h3>Answers</h3>
    <dl class="terms statuses">
      @for(Endpoint.Answer answer : route.answers())
        <div>
          <dt><code>${answer.status()}</code></dt>
          <dd>
            @template.api.prose(answer.description())
            @if(!answer.isError())
              @for(Endpoint.Content content : answer.contents())
                @template.api.content(content)
              @endfor
            @endif
          </dd>
        </div>
      @endfor
    </dl>
  </div>
</details>
