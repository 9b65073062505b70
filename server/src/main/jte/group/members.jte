@import cpms.server.console.frame.*
@import cpms.server.console.group.*
@param GroupPage page
<table>
  <thead>
    <tr><th>Site</th><th class="number">Share</th><th class="number">May use</th><th>This slot</th></tr>
  </thead>
  <tbody>
    @for(Member member : page.members())
      <tr id="member-${member.name()}">
        <th scope="row">
          @if(member.isHere())
            <a href="/sites/${Markup.url(member.name())}">${member.name()}</a>
          @else
            ${member.name()}
          @endif
          <small>${member.isHere() ? "" : "Runs elsewhere. "}${page.linksOf(member).isEmpty() ? "" : "Linked to " + page.linksOf(member)}</small>
        </th>
        <td class="number" data-label="Share">${Words.kw(member.shareW())}</td>
        <td class="number" data-label="May use">${Words.kw(member.budgetW())}</td>
        <td class="text wide">
          <span class="badge ${member.condition().tone()}">${member.condition().label()}</span>
          @for(String loan : page.loansOf(member))
            <small>${loan}</small>
          @endfor
        </td>
      </tr>
    @endfor
  </tbody>
</table>
