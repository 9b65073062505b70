@import cpms.server.console.frame.*
@import cpms.server.console.tags.ShownTag
@param Frame frame
@param ShownTag tag
!{ShownTag.Form form = tag.form(); String id = Markup.url(form.id());}
<tr id="tag-${id}">
  <th scope="row"><a href="/sessions?tag=${id}" title="Its sessions">${form.id()}</a></th>
  <td class="wide"><span class="badge ${tag.tone()}">${Words.label(tag.state())}</span></td>
  <td data-label="Group" class="text">${form.group()}</td>
  <td data-label="Expires">${tag.expiry()}</td>
  <td data-label="Priority">@if(form.priority() > 0)${form.priority()}@endif</td>
  <td data-label="Usual need">${tag.need()}</td>
  <td class="wide">
    @if(frame.mayOperate())
      <%-- A PUT replaces every field, so blocking sends the others as they are. --%>
      <form class="actions" data-api="PUT /tags/${id}" data-done="${form.id()} is ${form.blocked() ? "no longer" : "now"} blocked.">
        @template.frame.version(form.version())
        <input type="hidden" name="expiresAt" value="${java.util.Objects.toString(tag.tag().expiresAt(), "")}">
        <input type="hidden" name="group" value="${form.group()}">
        <input type="hidden" name="priority" value="${form.priority()}">
        <input type="hidden" name="energyKwh" value="${form.energyKwh()}">
        <input type="hidden" name="stay" value="${form.stay()}">
        <button class="small" type="button" data-opens="change" data-fill="${Markup.json(form)}">Change</button>
        <button class="small" name="blocked" data-json data-retries value="${String.valueOf(!form.blocked())}">${form.blocked() ? "Unblock" : "Block"}</button>
        <button class="small danger" data-api="DELETE /tags/${id}" data-done="${form.id()} has been removed."
          data-confirm="Remove ${form.id()}? It can then still charge wherever tags are not asked for. To bar it everywhere, block it instead.">Remove</button>
      </form>
    @endif
  </td>
</tr>
