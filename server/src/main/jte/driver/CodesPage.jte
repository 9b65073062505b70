@import cpms.server.console.driver.*
@import cpms.server.console.frame.*
@param Frame frame
@param CodesPage page
!{var codes = page.codes().items();}
@template.frame.layout(frame = frame, title = "Codes for " + page.site(), style = "codes.css", script = "codes.js", content = @`
  <div class="stack unprinted">
    <header class="heading">
      <h1>QR codes for drivers</h1>
      <p>at <a href="/sites/${Markup.url(page.site())}">${page.site()}</a></p>
      <div class="actions">
        <form role="search">
          <input type="search" name="search" value="${page.search().text()}" maxlength="100" placeholder="Find an outlet" aria-label="Find an outlet">
        </form>
        @if(!codes.isEmpty())
          <button class="primary" id="print">Print</button>
        @endif
      </div>
    </header>
    <p class="muted">Put each code up at its outlet. Whoever scans it can see and change the need of the car that is there, and nothing else. Renew a code that has got into the wrong hands.</p>
    @if(page.leadsToLoopback())
      <p class="note bad"><strong>No phone can open these codes.</strong> They lead to <code>${page.origin()}</code>, which to a phone means the phone itself. Set <code>publicUrl</code> in the settings file to an address that phones can reach, and see that <code>listen.http</code> or a proxy answers there.</p>
    @elseif(!page.hasPublicUrl())
      <p class="note warn">These codes lead to <code>${page.origin()}</code>, the address that you are using. Try one with a phone before you print. If phones need another address, set <code>publicUrl</code> in the settings file.</p>
    @endif
  </div>

  @if(codes.isEmpty())
    <div class="card empty">
      @if(page.search().isEmpty() && page.total() == 0)
        <h2>This site has no chargers yet</h2>
        <p>Each outlet gets its code as soon as its charger has been added.</p>
        <a class="button primary" href="/chargers">Go to the chargers</a>
      @else
        <h2>No outlet fits that</h2>
        <a class="button" href="?">Show all</a>
      @endif
    </div>
  @else
    <ul class="codes" id="codes" data-fresh>
      @for(var code : codes)
        <li>
          <h2>${code.name()}</h2>
          <svg viewBox="0 0 ${code.picture().size()} ${code.picture().size()}" role="img" aria-label="The QR code of ${code.name()}"><path d="${code.picture().path()}"/></svg>
          <p>Scan to say how much you need, and by when.</p>
          <form class="row unprinted" data-api="${code.renewal()}" data-confirm="The code that is up at ${code.name()} will stop working at once. Renew it?" data-done="${code.name()} has a new code. Print it, and take down the old one.">
            @template.frame.version(code.version())
            <a class="button small" href="${code.url()}" rel="noreferrer">Open</a>
            <button class="small">Renew</button>
          </form>
        </li>
      @endfor
    </ul>
    @if(page.total() > codes.size())
      <div class="stack unprinted">
        <p class="muted count">${codes.size()} of ${Words.count(page.total(), "outlet")}. Each page is printed by itself.</p>
        @template.frame.pager(back = page.codes().back(), next = page.codes().next())
      </div>
    @endif
  @endif
`)
