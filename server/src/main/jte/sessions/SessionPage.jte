@import cpms.server.console.cars.ParkedCar
@import cpms.server.console.frame.*
@import cpms.server.console.sessions.*
@param Frame frame
@param SessionPage page
!{Stay stay = page.stay(); var session = stay.session(); ParkedCar car = page.car();}
@template.frame.layout(frame = frame, title = "Session " + session.id(), style = "sessions.css", content = @`
  <div class="stack" id="session" data-live="${page.isLive()}" data-fresh>
    <header class="heading">
      <h1>Session ${session.id()}</h1>
      <span class="badge ${car == null ? stay.tone() : car.tone()}">${car == null ? stay.outcome() : car.state()}</span>
      <p>Times are in ${stay.times().zone().getId()}.</p>
    </header>
    <section class="card" id="facts" aria-label="Facts">
      <dl class="facts large">
        <div><dt>Energy</dt><dd>${Words.kwh(stay.energyWh())}</dd></div>
        <div><dt>Stay</dt><dd>${stay.length()}</dd></div>
        @if(!page.curve().steps().isEmpty())
          <div><dt>Peak</dt><dd>${Words.kw(page.curve().peakW())}</dd></div>
        @endif
        @if(car != null)
          <div><dt>Power now</dt><dd>${Words.kw(car.powerW())}</dd></div>
        @endif
      </dl>
      <dl class="facts">
        <div><dt>Began</dt><dd>${stay.times().exact(session.startedAt())}</dd></div>
        <div><dt>Ended</dt><dd>${stay.isOpen() ? "Not yet" : stay.times().exact(session.stoppedAt())}</dd></div>
        <div><dt>Charger</dt><dd><a href="/chargers/${Markup.url(stay.charger())}">${stay.charger()}</a>, outlet ${session.outlet().number()}</dd></div>
        <div><dt>Site</dt><dd><a href="/sites/${Markup.url(stay.site())}">${stay.site()}</a></dd></div>
        <div>
          <dt>Tag</dt>
          <dd>@if(session.tag() == null || session.tag().isBlank())None@else<a href="/sessions?tag=${Markup.url(session.tag())}">${session.tag()}</a>@endif</dd>
        </div>
        <div><dt>Transaction</dt><dd>${session.transactionId()}</dd></div>
      </dl>
    </section>
    <section class="card" id="its-need">
      <header class="heading">
        <h2>Need</h2>
        @if(car != null)
          @template.cars.needButtons(frame, car)
        @endif
      </header>
      @if(car != null)
        <p><strong>${car.outlook()}.</strong> It has ${car.progress()} (${car.source()}). Departure: ${stay.times().moment(car.need().departure())}.</p>
        <svg class="gauge ${car.isAtRisk() ? "warn" : ""}" aria-hidden="true"><rect width="${Markup.percent(car.energyWh(), car.need().energyWh())}"/></svg>
        <p class="muted">${car.why()}</p>
      @else
        <p>${page.verdict()}</p>
        @if(session.need() != null)
          <svg class="gauge ${stay.tone()}" aria-hidden="true"><rect width="${Markup.percent(stay.energyWh(), session.need().energyWh())}"/></svg>
        @endif
      @endif
    </section>
    <section class="card" id="curve">
      <h2>Power</h2>
      @if(page.curve().steps().isEmpty())
        <p class="muted">There are too few readings to draw. The charger has not sent them, or they are older than cpms keeps readings.</p>
      @else
        @template.frame.chart(page.chart())
        @if(page.curve().isFromEnergy())
          <p class="muted">The charger reported no power, so this is worked out from its readings of energy.</p>
        @endif
        @if(page.readings() == SessionPage.MOST_READINGS)
          <p class="muted">Only the last ${Words.count(page.readings(), "reading")} are drawn.</p>
        @endif
      @endif
    </section>
    <section class="card" id="decisions">
      <h2>What was decided, and why</h2>
      @if(page.spells().isEmpty())
        <p class="muted">No decision is stored. None has been made, or they are older than cpms keeps logs.</p>
      @else
        @if(page.hasEarlierSpells())
          <p class="muted">There were too many to show, so these are the latest.</p>
        @endif
        <table class="spells">
          <thead><tr><th>From</th><th>For</th><th>State</th><th>Why</th></tr></thead>
          <tbody>
            @for(Spell spell : page.spells())
              <tr>
                <td>${stay.times().exact(spell.from())}</td>
                <td>${spell.length()}</td>
                <td><span class="badge ${spell.tone()}">${spell.state()}</span></td>
                <td class="wide">${spell.why()}</td>
              </tr>
            @endfor
          </tbody>
        </table>
      @endif
    </section>
  </div>
  @if(stay.isOpen())
    @template.cars.needDialog()
  @endif
`)
