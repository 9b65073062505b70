@import cpms.server.console.driver.*
@import cpms.server.console.frame.*
@param OwnCar car
!{var parked = car.parked();}
<section class="card" id="outlook" aria-labelledby="headline">
  <p class="row">
    <span class="badge ${parked.tone()}">${parked.state()}</span>
    <span class="muted">${parked.powerW() > 0 ? Words.kw(parked.powerW()) : ""}</span>
  </p>
  <h2 id="headline" class="${parked.isAtRisk() ? "warn" : null}" aria-live="polite">${car.headline()}</h2>
  <svg class="gauge" aria-hidden="true"><rect width="${Markup.percent(parked.energyWh(), parked.need().energyWh())}"/></svg>
  <p class="ends"><strong>${parked.progress()}</strong><span>Leaves ${car.departure()}</span></p>
  <p>${parked.why()}</p>
  <p class="muted">${car.arrival()}. If that was not you, this is somebody else's car.</p>
  @if(car.risk().isPresent())
    <p class="note warn">${car.risk().get()}</p>
  @endif
  @if(car.isAssumed())
    <p class="note waiting">The amount and the time are only assumed. Say what you really need.</p>
  @elseif(car.isForecast())
    <small>An estimate. More urgent cars can set it back.</small>
  @endif
</section>
