@import cpms.server.console.frame.*
@param cpms.server.console.limits.LimitsPage.Building building
@param LocalTimes times
!{var meter = building.meter(); var reading = meter.reading();}
<section class="card" id="meter" data-live>
  <header class="heading">
    <h2>The building's meter</h2>
    <span class="badge ${meter.isStale() ? "warn" : "good"}">${meter.isStale() ? "No fresh reading" : "Reading"}</span>
  </header>
  @if(meter.isStale())
    <p class="note warn">Until readings come, the chargers get no more than the safe value of ${Words.kw(meter.safeW())}. Check the meter and its connection.</p>
  @elseif(reading != null && reading.leavesW() > meter.limitW())
    <p class="muted">The limit falls at once, but rises only when the readings have left room for a while.</p>
  @endif
  @if(building.problem() != null)
    <p class="note warn">The latest try gave no reading: ${building.problem().replace("`", "'")}.</p>
  @endif
  <dl class="facts">
    @if(reading != null)
      <div><dt>Read at ${times.moment(reading.at())}</dt><dd>${Words.kw(reading.powerW())}</dd></div>
      <div><dt>Of that, chargers</dt><dd>${Words.kw(reading.chargersW())}</dd></div>
      <div><dt>Left for charging</dt><dd>${Words.kw(reading.leavesW())}</dd></div>
    @endif
    <div><dt>The building's peak</dt><dd>${Words.kw(building.peakW())}</dd></div>
    <div><dt>Safe value</dt><dd>${Words.kw(meter.safeW())}</dd></div>
  </dl>
</section>
