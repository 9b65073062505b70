@import cpms.server.console.frame.*
@import cpms.server.console.sessions.Stay
@param java.util.List<Stay> stays
@param boolean namesZones = false
<table class="stays">
  <thead>
    <tr><th>Began</th><th>Charger</th><th>Site</th><th>Tag</th><th class="number">Stay</th><th class="number">Energy</th><th>Outcome</th></tr>
  </thead>
  <tbody>
    @for(Stay stay : stays)
      <tr>
        <th scope="row"><a href="/sessions/${stay.session().id()}">${stay.began()}</a></th>
        <td class="text"><a href="/chargers/${Markup.url(stay.charger())}">${stay.outlet()}</a></td>
        <td class="text">${stay.site()}@if(namesZones) <small>${stay.times().zone().getId()}</small>@endif</td>
        <td class="text">${stay.session().tag()}</td>
        <td class="number">${stay.length()}</td>
        <td class="number">${Words.kwh(stay.energyWh())}</td>
        <td class="outcome"><span class="badge ${stay.tone()}">${stay.outcome()}</span></td>
      </tr>
    @endfor
  </tbody>
</table>
