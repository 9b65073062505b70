@import cpms.server.console.frame.*
@import cpms.server.console.sessions.*
@param Frame frame
@param SessionsPage page
!{Filters filters = page.filters();}
@template.frame.layout(frame = frame, title = "Sessions", style = "sessions.css", content = @`
  <header class="heading">
    <h1>Sessions</h1>
    <p id="totals">${page.totals()}</p>
    @if(!page.stays().items().isEmpty())
      <div class="actions"><a class="button" href="${filters.export()}">Export as CSV</a></div>
    @endif
  </header>
  <form class="card" action="/sessions" role="search">
    <div class="filters">
      <label>Site
        <select name="site">
          <option value="">All</option>
          @for(String site : page.sitesAmong(frame.sites()))
            <option value="${site}" selected="${site.equals(filters.value("site"))}">${site}</option>
          @endfor
        </select>
      </label>
      <label>Charger <input name="charger" value="${filters.value("charger")}" maxlength="255" placeholder="Its id, or a part" autocapitalize="none"></label>
      <label>Tag <input name="tag" value="${filters.value("tag")}" maxlength="255" placeholder="Its whole id"></label>
      <label>State
        <select name="state">
          <option value="">All</option>
          <option value="open" selected="${filters.value("state").equals("open")}">Open</option>
          <option value="ended" selected="${filters.value("state").equals("ended")}">Ended</option>
        </select>
      </label>
      <label>Began from <input type="${filters.fieldType("from")}" name="from" value="${filters.value("from")}"></label>
      <label>Began before <input type="${filters.fieldType("to")}" name="to" value="${filters.value("to")}"></label>
    </div>
    <div class="row">
      <button class="primary">Filter</button>
      @if(!filters.given().isEmpty())
        <a class="button" href="/sessions">Clear</a>
      @endif
      <small>Dates are in ${filters.spansZones() ? "each site's own zone" : page.times().zone().getId()}.</small>
    </div>
    @if(page.problem() != null)
      <p class="problem" role="alert">${page.problem()}</p>
    @endif
  </form>
  @if(page.problem() == null)
    <section class="card" id="sessions" aria-label="Sessions">
      <nav class="tabs" aria-label="Period">
        @for(var period : page.periods())
          <a href="${period.address()}" aria-current="${String.valueOf(period.isChosen())}">${period.name()}</a>
        @endfor
      </nav>
      @if(!page.stays().items().isEmpty())
        @template.sessions.stays(stays = page.stays().items(), namesZones = filters.spansZones())
      @elseif(filters.given().isEmpty() && page.stays().back() == null)
        <div class="empty">
          <h2>No car has charged yet</h2>
          <p>A session begins when a car plugs in at a connected charger, and is kept for good.</p>
          <a class="button primary" href="/chargers">Go to the chargers</a>
        </div>
      @else
        <div class="empty">
          <h2>No session fits these filters</h2>
          <p>Check the ids, or take a longer period.</p>
        </div>
      @endif
      @template.frame.pager(back = page.stays().back(), next = page.stays().next(), backLabel = "Newest", nextLabel = "Older")
    </section>
  @endif
`)
