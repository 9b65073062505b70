@import cpms.server.console.frame.*
@import cpms.server.console.sites.*
@param Frame frame
@param OverviewPage page
@template.frame.layout(frame = frame, title = "Overview", style = "sites.css", content = @`
  <div class="stack" id="overview" data-live>
    <header class="heading">
      <h1>Overview</h1>
      <p>${page.times().exact(page.times().now())}, ${page.times().zone().getId()}</p>
    </header>
    @if(!page.standby().isEmpty())
      <p class="note">Another process runs ${String.join(", ", page.standby())}. This one stands by, and takes over if that one stops.</p>
    @endif
    @if(page.needsAFirstCharger())
      <section class="card empty">
        <h2>No charger has connected yet</h2>
        <p>Add one, and type the address and password that you are given into it. cpms then keeps its cars within ${Words.limitKw(page.limitW())}.</p>
        <a class="button primary" href="/chargers">Go to the chargers</a>
      </section>
    @elseif(!page.sites().isEmpty() || !page.down().isEmpty())
      <div class="columns" id="verdicts">
        @if(!page.sites().isEmpty())
          @template.sites.verdict(subject = "Cars", verdict = page.cars())
        @endif
        @template.sites.verdict(subject = "Supply", verdict = page.supply(), content = page.sites().isEmpty() ? null : @`
          <p><strong>${Words.kw(page.powerW())}</strong> of ${Words.limitKw(page.limitW())}</p>
          <svg class="gauge" aria-hidden="true"><rect width="${Markup.percent(page.powerW(), page.limitW())}"/></svg>
        `)
      </div>
      @if(!page.atRisk().isEmpty())
        @template.sites.atRisk(frame, page.atRisk())
      @endif
      @if(!page.alerts().isEmpty())
        @template.sites.alerts(page.alerts())
      @endif
      @for(var figure : page.figures())
        <section class="card" id="figure-${page.figures().indexOf(figure)}">
          <h2>${figure.title()}</h2>
          @template.frame.chart(figure.chart())
        </section>
      @endfor
      <div class="columns site-cards" id="site-cards">
        @for(Glance site : page.sites())
          @template.sites.siteCard(site)
        @endfor
      </div>
    @endif
  </div>
  @template.cars.needDialog()
`)
