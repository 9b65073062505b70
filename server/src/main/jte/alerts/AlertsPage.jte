@import cpms.server.console.alerts.*
@import cpms.server.console.frame.*
@param Frame frame
@param AlertsPage page
@template.frame.layout(frame = frame, title = "Alerts", style = "alerts.css", content = @`
  <div class="stack" id="alerts" data-live>
    <header class="heading">
      <h1>Alerts</h1>
      @if(page.openCount() > 0)
        <p>${Words.count(page.openCount(), "open alert")}. Each closes by itself once its trouble has gone.</p>
      @endif
    </header>
    <div class="stack" id="open">
      @for(var outbreak : page.open())
        @template.alerts.outbreak(outbreak)
      @else
        <section class="card empty">
          <h2>No alert is open</h2>
          <p>One opens when a charger is offline or misbehaves, a site is out of reach, or a limit is at risk. To be told at once, set <code>alertWebhook</code> in the settings file.</p>
        </section>
      @endfor
    </div>
    @if(!page.closed().items().isEmpty() || page.closed().back() != null)
      <section class="card" id="closed">
        <h2>Closed</h2>
        <table>
          <thead><tr><th>What</th><th>Where</th><th>Site</th><th>Opened</th><th class="number">Lasted</th></tr></thead>
          <tbody>
            @for(Incident incident : page.closed().items())
              <tr>
                <th scope="row">${incident.explanation().title()}<small>${incident.cause()}</small></th>
                <td class="text" data-label="Where"><a href="${incident.address()}">${incident.alert().subject()}</a></td>
                <td class="text" data-label="Site">${incident.site()}</td>
                <td data-label="Opened">${incident.opened()}</td>
                <td class="number" data-label="Lasted">${incident.length()}</td>
              </tr>
            @endfor
          </tbody>
        </table>
        @template.frame.pager(back = page.closed().back(), next = page.closed().next(), backLabel = "Newest", nextLabel = "Older")
      </section>
    @endif
  </div>
`)
