@import cpms.server.console.cars.*
@import cpms.server.console.frame.*
@import cpms.server.console.sites.Timeline
@param Frame frame
@param java.util.List<Bay> bays
@param Timeline timeline
!{var ticks = timeline.ticks();}
<div class="bays">
  <div class="bay hours" aria-hidden="true">
    <svg>
      <text y="14" class="now">now</text>
      @for(var tick : ticks)
        <text x="${tick.x()}" y="14">${tick.label()}</text>
      @endfor
    </svg>
  </div>
  @for(Bay bay : bays)
    !{ParkedCar car = bay.car().orElse(null);}
    <article class="bay" id="bay-${Markup.url(bay.charger().settings().id())}-${bay.outlet().number()}">
      <header class="row">
        <h3><a href="/chargers/${Markup.url(bay.charger().settings().id())}">${bay.name()}</a></h3>
        @if(car != null)
          <span class="badge ${car.tone()}">${car.state()}${car.powerW() > 0 ? " " + Words.kw(car.powerW()) : ""}</span>
          @if(car.goesFirst())
            <span class="badge">Goes first</span>
          @endif
        @endif
      </header>
      @if(car == null)
        <p class="vacancy muted">${bay.vacancy()}</p>
      @else
        <div class="progress">
          <svg class="gauge" aria-hidden="true"><rect width="${Markup.percent(car.energyWh(), car.need().energyWh())}"/></svg>
          <small><a href="/sessions/${car.sessionId()}">${car.progress()}</a>, ${car.source()}</small>
        </div>
        <svg class="turns" role="img" aria-label="${timeline.describe(car)}">
          @for(var tick : ticks)
            <line x1="${tick.x()}" x2="${tick.x()}" y2="100%"/>
          @endfor
          @for(var bar : timeline.bars(car))
            <rect class="${car.isOn() && bar.x().equals("0.00%") ? "on" : ""}" x="${bar.x()}" width="${bar.width()}" y="15%" height="70%" rx="3"><title>${bar.label()}</title></rect>
          @endfor
          @if(timeline.shows(car.need().departure()))
            <line class="leaves" x1="${timeline.x(car.need().departure())}" x2="${timeline.x(car.need().departure())}" y2="100%"><title>It leaves</title></line>
          @endif
        </svg>
        <p class="why">${car.why()} ${car.isAtRisk() && !car.risk().equals(car.why()) ? car.risk() : ""}</p>
        <p class="when">
          <strong class="outlook ${car.isAtRisk() ? "warn" : ""}">${car.outlook()}</strong>
          <small>${car.need().departure().isAfter(bay.times().now()) ? "leaves" : "was due"} ${bay.times().moment(car.need().departure())}</small>
        </p>
        @template.cars.needButtons(frame, car)
      @endif
    </article>
  @endfor
</div>
<small class="key" aria-hidden="true">
  <svg class="turns"><rect class="on" width="100%" height="100%"/></svg> On now
  <svg class="turns"><rect width="100%" height="100%"/></svg> Booked turn
  <svg class="turns"><line class="leaves" x1="50%" x2="50%" y2="100%"/></svg> Leaves
</small>
