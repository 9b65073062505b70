@import cpms.server.console.frame.*
@import cpms.server.console.sites.OverviewPage
@param java.util.List<OverviewPage.Warning> alerts
<section class="card" id="open-alerts">
  <header class="heading">
    <h2>${Words.count(alerts.size(), "open alert")}</h2>
    <a class="actions" href="/alerts">All alerts</a>
  </header>
  @for(var each : OverviewPage.firstFew(alerts))
    <p class="note bad">
      <strong>${each.alert().subject()}</strong> <small>at ${each.site().name()}, since ${each.site().times().moment(each.alert().openedAt())}</small><br>
      ${Words.sentence(each.alert().message())}
    </p>
  @endfor
</section>
