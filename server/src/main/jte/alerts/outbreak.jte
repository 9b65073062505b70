@import cpms.server.console.alerts.*
@import cpms.server.console.frame.Words
@import cpms.server.web.Json
@param AlertsPage.Outbreak outbreak
!{String tone = Json.word(outbreak.trouble().severity()); boolean hasOneCause = outbreak.hasOneCause();}
<section class="card">
  <header class="heading">
    <h2>${outbreak.trouble().title()}</h2>
    <span class="badge ${tone}">${outbreak.incidents().size()} open</span>
  </header>
  @if(hasOneCause)
    <p>${outbreak.shown().get(0).cause()}</p>
  @endif
  <p class="note ${tone}"><strong>What to do.</strong> ${outbreak.trouble().advice()}</p>
  <table>
    <thead><tr><th>Where</th><th>Site</th><th>Since</th><th class="number">For</th></tr></thead>
    <tbody>
      @for(Incident incident : outbreak.shown())
        <tr>
          <th scope="row"><a href="${incident.address()}">${incident.alert().subject()}</a>@if(!hasOneCause)<small>${incident.cause()}</small>@endif</th>
          <td class="text" data-label="Site">${incident.site()}</td>
          <td data-label="Since">${incident.opened()}</td>
          <td class="number" data-label="For">${incident.length()}</td>
        </tr>
      @endfor
    </tbody>
  </table>
  @if(outbreak.notShown() > 0)
    <p class="muted">And ${Words.count(outbreak.notShown(), "older one")}. So many at once often have one cause, such as the network.</p>
  @endif
</section>
