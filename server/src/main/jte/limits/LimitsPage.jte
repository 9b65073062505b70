@import cpms.server.console.frame.*
@import cpms.server.console.limits.*
@param Frame frame
@param LimitsPage page
!{Outlook outlook = page.outlook();}
@template.frame.layout(frame = frame, title = "Limits", style = "limits.css", script = "limits.js", content = @`
  <header class="heading">
    <h1>Limits</h1>
    <p>${page.site() == null ? "A profile takes the place of the limit in the settings, and cuts and weekly hours lower either." : "The lowest one holds."} Times are in ${page.times().zone().getId()}.</p>
  </header>
  @if(frame.hasGroup() || frame.sites().size() > 1)
    <nav class="tabs" aria-label="Whose limit">
      @if(frame.hasGroup())
        <a href="/limits" aria-current="${String.valueOf(page.site() == null)}">The group</a>
      @endif
      @for(String site : frame.sites())
        <a href="/limits?site=${Markup.url(site)}" aria-current="${String.valueOf(site.equals(page.site()))}">${site}</a>
      @endfor
    </nav>
  @endif
  <section class="card" id="outlook" aria-label="The limit now and ahead" data-live>
    <dl class="facts large">
      <div><dt>Limit now</dt><dd>${outlook.now().amount()}</dd></div>
      <div><dt>Lowest ahead</dt><dd>${outlook.lowest().amount()}</dd></div>
    </dl>
    @if(page.isRaised())
      <p class="note warn">The profile lifts the group's limit above the ${Words.limitKw(page.layers().settingsW())} of the settings file. See that the supply can bear that, or remove the profile.</p>
    @endif
    <p>
      ${outlook.now().cause()} sets the limit now.
      @if(page.building() != null)
        Further ahead, the meter's safe value stands in for readings that are still to come.
      @elseif(outlook.next().isEmpty())
        No change is due before ${page.times().moment(outlook.end())}.
      @endif
      @if(!outlook.lowest().start().isBefore(outlook.end()))
        The lowest begins ${page.times().moment(outlook.lowest().start())}.
      @endif
      @if(page.isMember())This site also keeps within its part of <a href="/limits">the group's limit</a>.@endif
    </p>
    @if(outlook.hasAnyLimit())
      @template.frame.chart(outlook.chart())
      <nav class="row" id="reach" aria-label="What the chart shows">
        @for(var choice : outlook.reach().choices())
          <a class="button small" href="${choice.reach().address(page.site())}">${choice.label()}</a>
        @endfor
      </nav>
    @endif
    @if(!outlook.next().isEmpty())
      <dl class="facts">
        @for(var level : outlook.next())
          <div><dt>From ${page.times().moment(level.start())}</dt><dd>${level.amount()}</dd><dd class="cause">${level.cause()}</dd></div>
        @endfor
      </dl>
    @endif
  </section>
  <div class="columns">
    @template.limits.cuts(frame, page)
    @template.limits.weekly(frame = frame, api = page.api(), week = page.week())
  </div>
  @if(page.building() != null)
    @template.limits.meter(building = page.building(), times = page.times())
  @endif
  @template.limits.profile(frame, page)
`)
