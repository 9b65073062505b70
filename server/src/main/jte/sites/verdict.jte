@param String subject
@param cpms.server.console.sites.Verdict verdict
@param gg.jte.Content content = null
<section class="card verdict ${verdict.tone()}">
  <svg class="sign" viewBox="0 0 24 24" aria-hidden="true">
    <circle cx="12" cy="12" r="12"/>
    <path d="${switch (verdict.tone()) { case "good" -> "m7 12.5 3.5 3.5 6.5-7.5"; case "warn", "bad" -> "M12 6.5v7m0 4v.1"; default -> "M8 12h8"; }}"/>
  </svg>
  <div>
    <small>${subject}</small>
    <h2>${verdict.headline()}</h2>
    ${content}
    @if(!verdict.detail().isEmpty())
      <p class="muted">${verdict.detail()}</p>
    @endif
  </div>
</section>
