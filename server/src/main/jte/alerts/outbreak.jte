@import cpms.server.console.alerts.*
@import cpms.server.console.frame.Words
@import cpms.server.web.Json
@param AlertsPage.Outbreak outbreak
!{String tone = Json.word(outbreak.explanation().severity()); boolean hasOneCause = outbreak.hasOneCause();}
<section class="card">
  <header class="heading">
    <h2>${outbreak.explanation().title()}</h2>
    <span class="badge ${tone}">${outbreak.incidents().size()} open</span>
  </header>
  @if(hasOneCause)
    <p>${outbreak.shown().get(0).cause()}</p>
  @endif
  <p class="note ${tone}"><strong>What to do.</strong> ${outbreak.explanation().advice()}</p>
  <dl class="facts incidents">
    @for(Incident incident : outbreak.shown())
      <div>
        <dt><a href="${incident.address()}">${incident.alert().subject()}</a></dt>
        <dd>${incident.whereAndSince()} @if(!hasOneCause)${incident.cause()}@endif</dd>
      </div>
    @endfor
  </dl>
  @if(outbreak.shown().size() < outbreak.incidents().size())
    <p class="muted">So many at once often have one cause. <a href="/alerts?all=true">Show them all</a></p>
  @endif
</section>
