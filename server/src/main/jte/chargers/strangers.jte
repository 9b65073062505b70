@import cpms.db.chargers.ChargerStore
@import cpms.server.console.chargers.ChargersPage
@import cpms.server.console.frame.*
@import java.util.List
@param Frame frame
@param ChargersPage page
!{int all = page.strangers().size(); int inSight = Math.min(all, ChargersPage.STRANGERS_IN_SIGHT);}
!{java.util.function.Function<List<ChargerStore.Unknown>, gg.jte.Content> list = strangers -> @`
  <ul class="choices">
    @for(ChargerStore.Unknown stranger : strangers)
      <li id="stranger-${Markup.url(stranger.id())}">
        <p class="text">
          <strong><bdi>${stranger.id()}</bdi></strong>
          <small>From ${stranger.address()}, in OCPP ${stranger.ocppVersion()}. ${Words.count(stranger.attempts(), "attempt")}, the latest at ${page.times().moment(stranger.lastAt())}.</small>
        </p>
        @if(frame.mayAdminister())
          <form class="actions" data-api="DELETE /unknown-chargers/${Markup.url(stranger.id())}" data-done="${stranger.id()} is off the list, until it tries again.">
            <button class="small" type="button" data-opens="add" data-fill="${page.adoption(stranger)}">Add it</button>
            <button class="small">Dismiss</button>
          </form>
        @endif
      </li>
    @endfor
  </ul>
`;}
<section class="card" id="strangers" data-live hidden="${all == 0}" aria-labelledby="strangers-title">
  <header class="heading">
    <h2 id="strangers-title">Unknown chargers have tried to connect</h2>
    <p>Anybody who can reach cpms can appear here, so add only your own.</p>
  </header>
  ${list.apply(page.strangers().subList(0, inSight))}
  @if(all > inSight)
    <details>
      <summary>${all - inSight} more</summary>
      ${list.apply(page.strangers().subList(inSight, all))}
    </details>
  @endif
</section>
