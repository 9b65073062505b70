@import cpms.server.console.chargers.*
@import cpms.server.console.frame.*
@param Frame frame
@param CommandsPage page
@template.chargers.tab(frame = frame, charger = page.charger(), name = "Commands", live = false, content = @`
  <section class="card" aria-label="Commands">
    <form class="filters" role="search">
      <label>Search <input type="search" name="search" maxlength="100" value="${page.search().text()}" placeholder="Action, payload or outcome"></label>
      <button>Show the newest</button>
    </form>
    @if(page.calls().items().isEmpty())
      <div class="empty"><p>${page.search().isEmpty() ? "Each call that cpms or an operator sends to this charger will be listed here." : "No command matches."}</p></div>
    @endif
    <div class="log">
      @for(var call : page.calls().items())
        <details>
          <summary>
            <time>${page.charger().times().exact(call.sentAt())}</time>
            <span class="badge ${page.tone(call)}"><span>${call.outcome()}</span></span>
            <strong>${call.action()}</strong>
            <code class="glimpse" aria-hidden="true">${Glimpse.of(call.payloadJson())}</code>
          </summary>
          <small>Payload</small>
          <pre>${call.payloadJson()}</pre>
          @if(call.responseJson() != null && call.answeredAt() != null)
            <small>Answer, after ${java.time.Duration.between(call.sentAt(), call.answeredAt()).toMillis()} ms</small>
            <pre>${call.responseJson()}</pre>
          @endif
        </details>
      @endfor
    </div>
    @template.frame.pager(back = page.calls().back(), next = page.calls().next(), backLabel = "Newest", nextLabel = "Older")
  </section>
`)
