@import cpms.server.console.frame.*
@param cpms.server.console.sites.Glance site
<a class="card site-card" href="/sites/${Markup.url(site.name())}">
  <div class="heading">
    <h2>${site.name()}</h2>
    @if(!site.view().isAssured())
      <span class="badge bad">Limit not assured</span>
    @elseif(site.atRisk() > 0)
      <span class="badge warn">${site.atRisk()} at risk</span>
    @endif
    <span class="actions"><span><strong>${Words.kilo(site.powerW())}</strong> of ${Words.limitKw(site.scaleW())}</span></span>
  </div>
  <svg class="gauge" aria-hidden="true"><rect width="${Markup.percent(site.powerW(), site.scaleW())}"/></svg>
  <small>${site.charging()} charging, ${site.waiting()} waiting. ${site.view().chargersOnline()} of ${Words.count(site.view().chargers().size(), "charger")} online.</small>
</a>
