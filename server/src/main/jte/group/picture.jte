@import cpms.server.console.frame.*
@import cpms.server.console.group.*
@import cpms.server.web.Json
@param Picture picture
<svg class="picture" viewBox="0 0 ${Picture.WIDTH} ${picture.height()}" role="img" aria-label="The members, their links and their loans. The table of members has the same facts.">
  @for(var arc : picture.arcs())
    <g class="link ${Json.word(arc.link().state())}">
      <path d="${arc.path()}"/>
      @if(arc.link().state() == Link.State.DOWN)
        <circle cx="${arc.x()}" cy="${arc.y()}" r="8"/>
        <path class="cross" d="M${arc.x() - 3} ${arc.y() - 3}l6 6m0 -6l-6 6"/>
      @endif
    </g>
  @endfor
  @for(var arrow : picture.arrows())
    <g class="loan">
      <path d="${arrow.path()}"/>
      <path class="head" d="M${Picture.RIGHT + 1} ${arrow.head().y()}l9 -5v10z"/>
      @for(var end : arrow.ends())
        <rect x="${Picture.RIGHT + 10}" y="${end.y() - 2}" width="${end.labelWidth()}" height="4"/>
        <text class="${end.equals(arrow.head()) ? "sum" : null}" x="${Picture.RIGHT + 14}" y="${end.y() + 4}">${end.label()}</text>
      @endfor
    </g>
  @endfor
  @for(var box : picture.boxes())
    !{Member member = box.member();}
    <g class="member ${member.condition().tone()}" transform="translate(${Picture.LEFT} ${box.top()})">
      <rect class="box" width="${Picture.RIGHT - Picture.LEFT}" height="${box.height()}" rx="9"/>
      <text class="name" x="12" y="21">${box.name()}</text>
      <text x="12" y="40"><tspan class="budget">${Words.kw(member.budgetW())}</tspan>, share ${Words.kilo(member.shareW())}</text>
      <rect class="track" x="12" y="49" width="${Picture.BAR_WIDTH}" height="6" rx="3"/>
      <rect class="filled" x="12" y="49" width="${box.budget()}" height="6" rx="3"/>
      <rect class="mark" x="${11 + box.share()}" y="46" width="2" height="12"/>
      @if(member.isInTrouble())
        <text class="trouble" x="12" y="74">${member.condition().label()}</text>
      @endif
    </g>
  @endfor
</svg>
