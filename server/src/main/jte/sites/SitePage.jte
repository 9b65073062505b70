@import cpms.core.limits.LimitProfile
@import cpms.server.console.frame.*
@import cpms.server.console.sites.*
@import cpms.server.web.Json
@param Frame frame
@param SitePage page
!{Glance site = page.site();}
@template.frame.layout(frame = frame, title = site.name(), style = "sites.css", content = @`
  <div class="stack" id="site" data-live>
    <header class="heading">
      <h1>${site.name()}</h1>
      <p>${site.times().exact(site.times().now())}, ${site.times().zone().getId()}</p>
      <div class="actions">
        <a class="button" href="/limits?site=${Markup.url(site.name())}">Limits</a>
        @if(frame.mayOperate())
          <a class="button" href="/sites/${Markup.url(site.name())}/codes">QR codes for drivers</a>
        @endif
      </div>
    </header>
    @if(!site.view().fits())
      <p class="note bad">The limit is not assured: chargers here may draw more than is allowed until they have taken their lower plans and had time to stop. <a href="/alerts">The alerts</a> say which.</p>
    @elseif(site.doubtAboutGroup().isPresent())
      <p class="note bad">The <a href="/group">group's</a> limit is not assured. ${site.doubtAboutGroup().get()}</p>
    @endif
    <section class="card" id="power" aria-label="Power">
      <dl class="facts large">
        <div><dt>Power now</dt><dd>${Words.kw(site.powerW())}</dd></div>
        @if(site.view().limitW() < LimitProfile.MAX_W)
          <div><dt>Limit</dt><dd>${Words.limitKw(site.view().limitW())}</dd></div>
        @endif
        @if(site.isInGroup())
          <div><dt>Share of the group</dt><dd>${Words.kw(site.view().shareW())}</dd></div>
          <div><dt>With loans</dt><dd>${Words.kw(site.view().budgetW())}</dd></div>
        @endif
        <div><dt>Chargers online</dt><dd>${site.view().chargersOnline()} of ${site.view().chargers().size()}</dd></div>
      </dl>
      @template.frame.chart(page.chart())
      @if(!page.circuits().isEmpty())
        <dl class="facts">
          @for(var circuit : page.circuits())
            <div><dt>Circuit ${circuit.name()}</dt><dd>${circuit.load()}<svg class="gauge" aria-hidden="true"><rect width="${circuit.width()}"/></svg></dd></div>
          @endfor
        </dl>
      @endif
    </section>
  </div>
  <section class="card" id="outlets">
    <header class="heading">
      <h2>Outlets</h2>
      @if(page.needsSearch())
        <form class="actions" action="#outlets" role="search">
          <input type="hidden" name="show" value="${Json.word(page.show())}">
          <input type="search" name="search" value="${page.search()}" maxlength="100" placeholder="Outlet or tag" aria-label="Outlet or tag">
        </form>
      @endif
    </header>
    <div class="stack" id="bays" data-live>
      @if(site.bays().isEmpty())
        <div class="empty">
          <h3>No charger has connected here yet</h3>
          <p>A charger's outlets show here once it has connected for the first time.</p>
          <a class="button primary" href="/chargers">Go to the chargers</a>
        </div>
      @else
        <nav class="tabs wrapping" aria-label="Which outlets">
          @for(var show : SitePage.Show.values())
            <a href="${page.address(show)}" aria-current="${String.valueOf(show == page.show())}">${Words.label(show)} ${page.count(show)}</a>
          @endfor
        </nav>
        @if(page.bays().isEmpty())
          <p class="empty">No outlet fits that just now.</p>
        @else
          @template.sites.bays(frame, page.bays(), page.timeline())
        @endif
        @template.frame.pager(back = page.back(), next = page.next())
      @endif
    </div>
  </section>
  @template.cars.needDialog()
`)
