<%-- One of a charger's pages. A log is not live, so that its rows stay put while they are read. --%>
@import cpms.server.console.chargers.ShownCharger
@import cpms.server.console.frame.*
@import java.util.List
@param Frame frame
@param ShownCharger charger
@param String name
@param boolean live = true
@param gg.jte.Content content
@template.frame.layout(frame = frame, title = name + " · " + charger.id(), style = "chargers.css", script = "chargers.js", content = @`
  <header class="heading" id="heading" data-live="${live ? "true" : null}" data-charger="${charger.id()}" data-zone="${charger.times().zone().getId()}">
    <h1><bdi>${charger.id()}</bdi></h1>
    @template.chargers.state(charger)
    <p>${charger.rating()} at <a href="/sites/${Markup.url(charger.site().name())}">${charger.site().name()}</a></p>
    <div class="actions"><a class="button" href="/sessions?charger=${Markup.url(charger.id())}">Its sessions</a></div>
  </header>
  <nav class="tabs wrapping" aria-label="This charger">
    @for(String tab : frame.mayOperate() ? List.of("Status", "Operations", "Settings", "Commands", "Messages", "Notices") : List.of("Status", "Operations", "Settings", "Notices"))
      <a href="${charger.path()}${tab.equals("Status") ? "" : "/" + tab.toLowerCase(java.util.Locale.ROOT)}" aria-current="${String.valueOf(tab.equals(name))}">${tab}</a>
    @endfor
  </nav>
  ${content}
`)
