@import cpms.server.console.frame.*
@import cpms.server.console.group.*
@param Frame frame
@param GroupPage page
!{var unfit = page.namesOf(Member.Condition.NOT_FITTING);}
!{var lost = page.outOfReach();}
!{var missed = page.namesOf(Member.Condition.MISSED_LIMIT);}
@if(!missed.isEmpty())
  <p class="note bad" id="unassured">
    <strong>The limit is not assured.</strong> ${String.join(", ", missed)} may not have heard that it was lowered, and ${missed.size() == 1 ? "is" : "are"} shown at the most that the former limit allows.
    @if(page.mostW() > page.limitW())
      The members in reach cannot make enough room: the group may be drawing ${Words.kwBeside(page.mostW(), page.limitW())}, against a limit of ${Words.kwBeside(page.limitW(), page.mostW())}.
    @else
      The members in reach hold back part of their shares to make room.
    @endif
  </p>
@endif
@if(!unfit.isEmpty())
  <p class="note warn" id="unfit"><strong>Not yet within the limit: ${String.join(", ", unfit)}.</strong> A lowered limit holds once every member's chargers have accepted lower plans. If this lasts, <a href="/alerts">the alerts</a> of those sites say why.</p>
@endif
@if(!lost.isEmpty() || !page.linksThatAre(Link.State.DOWN).isEmpty())
  <div class="note bad" id="outages">
    @if(!lost.isEmpty())
      <p><strong>Out of reach: ${String.join(", ", lost)}.</strong> A member that is out of reach keeps its share and neither lends nor borrows. It does not hear of a lowered limit until it is back.</p>
    @endif
    @for(var link : page.linksThatAre(Link.State.DOWN))
      <p class="text">The link between ${link.one()} and ${link.other()} is down. ${Words.sentence(link.problem())}</p>
    @endfor
  </div>
@endif
@if(!page.awaited().isEmpty())
  <section class="card" id="awaited" aria-labelledby="awaited-title">
    <h2 id="awaited-title">New settings are waiting to be confirmed</h2>
    <p>Until every member, old and new, has confirmed them, no share rises and nothing is lent. A member confirms by itself once it runs with the same settings and fits its new share.</p>
    <p class="note warn">Confirm for a member only if it cannot, and you know that its chargers draw no more than its new share and will not later. If they do, the group can pass its limit.</p>
    <ul class="awaited">
      @for(String name : page.awaited())
        <li class="row" id="awaited-${name}">
          <strong class="text">${name}</strong>
          @if(frame.mayAdminister())
            <form data-api="PUT /group/members/${Markup.url(name)}/confirmation" data-confirm="Do you know that the chargers of ${name} draw no more than its new share, and will not later? If they do, the group can pass its limit. This cannot be undone." data-done="You have confirmed for ${name}.">
              <button class="small danger">Confirm for it</button>
            </form>
          @endif
        </li>
      @endfor
    </ul>
    @if(!frame.mayAdminister())
      <small>Only an admin can confirm for a member.</small>
    @endif
  </section>
@endif
