<%-- Links between the pages of a list. Either address is null where there is no such page. --%>
@param String back
@param String next
@param String backLabel = "Previous"
@param String nextLabel = "Next"
@if(back != null || next != null)
  <nav class="pager" aria-label="Pages">
    @if(back != null)
      <a class="button" href="${back}" rel="prev">${backLabel}</a>
    @endif
    @if(next != null)
      <a class="button" href="${next}" rel="next">${nextLabel}</a>
    @endif
  </nav>
@endif
