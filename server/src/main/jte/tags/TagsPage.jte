@import cpms.server.console.frame.*
@import cpms.server.console.tags.*
@import cpms.server.web.Json
@param Frame frame
@param TagsPage page
@template.frame.layout(frame = frame, title = "Tags", style = "tags.css", script = "tags.js", content = @`
  <header class="heading" id="heading" data-fresh>
    <h1>Tags</h1>
    <p>${page.found() < page.total() ? String.format(java.util.Locale.ROOT, "%,d of ", page.found()) : ""}${Words.count(page.total(), "tag")}</p>
    <div class="actions">
      <a class="button" href="/api/v1/tags.csv" hidden="${page.total() == 0}">Export all</a>
      @if(frame.mayOperate())
        <button data-opens="import">Import a file</button>
        <button class="primary" data-opens="add">Add a tag</button>
      @endif
    </div>
  </header>
  <p class="note text">
    @if(page.sitesThatAsk().isEmpty())
      No site asks for tags, so anybody may charge, unless their tag is blocked or has expired here.
    @else
      Only a known tag may charge at
      @for(var site : gg.jte.support.ForSupport.of(page.sitesThatAsk()))
        <a href="/sites/${Markup.url(site.get().name())}">${site.get().name()}</a>@if(!site.get().access().tags().isEmpty()) (which has ${Words.count(site.get().access().tags().size(), "more tag")} in the settings file)@endif${site.isLast() ? "." : ","}
      @endfor
      @if(page.sitesThatAsk().size() < page.sites().size())Elsewhere anybody may, unless their tag is blocked or has expired.@endif
    @endif
    A site asks for tags when it has <code>authorize: tags</code> in the settings file.
  </p>
  <section class="card" aria-label="The tags">
    <form class="filters" role="search">
      <label>Search <input type="search" name="search" maxlength="100" value="${page.search().text()}" placeholder="Id or group"></label>
      <label>State
        <select name="state">
          <option value="">Any</option>
          @for(var state : ShownTag.STATES)
            <option value="${Json.word(state)}" selected="${Json.word(state).equals(page.state())}">${Words.label(state)}</option>
          @endfor
        </select>
      </label>
      <button>Show</button>
    </form>
    <div class="stack" id="tags" data-fresh>
      @if(page.total() == 0)
        <div class="empty">
          <h2>No tags yet</h2>
          <p>A tag is a driver's card, fob or vehicle. Add one, or import a file of them, to say who may charge, who goes first and what each usually needs.</p>
        </div>
      @elseif(page.tags().items().isEmpty())
        <div class="empty">
          <p>No tag matches.</p>
          <a class="button" href="/tags">Show all</a>
        </div>
      @else
        <table>
          <thead>
            <tr><th>Tag</th><th>State</th><th>Group</th><th>Expires</th><th>Priority</th><th>Usual need</th><th><span class="unseen">Actions</span></th></tr>
          </thead>
          <tbody>
            @for(ShownTag tag : page.tags().items())
              @template.tags.row(frame, tag)
            @endfor
          </tbody>
        </table>
      @endif
      @template.frame.pager(back = page.tags().back(), next = page.tags().next())
    </div>
  </section>
  @if(frame.mayOperate())
    @template.tags.dialogs(page.times().zone())
  @endif
`)
