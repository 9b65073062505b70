@import cpms.server.console.frame.Frame
@import cpms.server.console.frame.Markup
@import cpms.server.web.Json
@param Frame frame
<nav id="navigation" popover aria-label="Sections">
  <a href="/" aria-current="${frame.current("/")}">Overview</a>
  <h2>Sites</h2>
  <div class="site-links">
    @for(String site : frame.sites())
      !{String path = "/sites/" + Markup.url(site);}
      <a href="${path}" aria-current="${frame.current(path)}">${site}</a>
    @endfor
  </div>
  <h2>Manage</h2>
  <a href="/group" aria-current="${frame.current("/group")}">Group</a>
  <a href="/limits" aria-current="${frame.current("/limits")}">Limits</a>
  <a href="/chargers" aria-current="${frame.current("/chargers")}">Chargers</a>
  <a href="/sessions" aria-current="${frame.current("/sessions")}">Sessions</a>
  <a href="/tags" aria-current="${frame.current("/tags")}">Tags</a>
  <a href="/alerts" aria-current="${frame.current("/alerts")}">Alerts</a>
  <h2>System</h2>
  @if(frame.mayAdminister())
    <a href="/access" aria-current="${frame.current("/access")}">Access</a>
    <a href="/audit" aria-current="${frame.current("/audit")}">Audit trail</a>
  @endif
  <a href="/api" aria-current="${frame.current("/api")}">API</a>
  <footer>
    @if(frame.caller() != null)
      <a href="/account" aria-current="${frame.current("/account")}">${frame.caller().name()} <small>${Json.word(frame.caller().role())}</small></a>
      @if(frame.caller().hasLogin())
        <form data-api="DELETE /account/login" data-then="/login"><button class="quiet">Log out</button></form>
      @endif
    @endif
    <button class="quiet" data-theme-switch>Light or dark</button>
  </footer>
</nav>
