@import cpms.server.console.chargers.*
@import cpms.server.console.frame.*
@import cpms.server.web.Json
@param Frame frame
@param ChargersPage page
@template.frame.layout(frame = frame, title = "Chargers", style = "chargers.css", script = "chargers.js", content = @`
  <header class="heading">
    <h1>Chargers</h1>
    <p id="total" data-live>${Words.count(page.total(), "charger")}</p>
    @if(frame.mayAdminister())
      <div class="actions"><button class="primary" data-opens="add">Add a charger</button></div>
    @endif
  </header>
  @if(!page.absentSites().isEmpty())
    <p class="note warn">These sites do not run in this process just now, so their chargers are not listed: ${String.join(", ", page.absentSites())}.</p>
  @endif
  @template.chargers.strangers(frame, page)
  <section class="card" aria-label="The chargers">
    <form class="filters" role="search">
      <label>Search <input type="search" name="search" maxlength="100" value="${page.filter().search().text()}" placeholder="Id, model, serial, firmware"></label>
      @if(frame.sites().size() > 1)
        <label>Site
          <select name="site">
            <option value="">All</option>
            @for(String site : frame.sites())
              <option value="${site}" selected="${site.equals(page.filter().site())}">${site}</option>
            @endfor
          </select>
        </label>
      @endif
      <label>State
        <select name="state">
          <option value="">Any</option>
          @for(ChargerState state : ChargerState.values())
            <option value="${Json.word(state)}" selected="${Json.word(state).equals(page.filter().state())}">${Words.label(state)}</option>
          @endfor
        </select>
      </label>
      <button>Show</button>
    </form>
    <div class="stack" id="chargers" data-live>
      @if(!page.counts().isEmpty())
        <p class="row tallies">
          @for(var count : page.counts().entrySet())
            <a class="badge ${count.getKey().tone()}" href="${page.linkTo(count.getKey())}">${count.getValue()} ${Words.label(count.getKey()).toLowerCase(java.util.Locale.ROOT)}</a>
          @endfor
        </p>
      @endif
      @if(page.total() == 0)
        <div class="empty">
          <h2>No chargers yet</h2>
          <p>${frame.mayAdminister() ? "Add one, and you get" : "An admin can add one, and gets"} the URL and the password to type into it.</p>
        </div>
      @elseif(page.chargers().items().isEmpty())
        <div class="empty">
          <p>No charger matches.</p>
          <a class="button" href="/chargers">Show all</a>
        </div>
      @else
        <table>
          <thead>
            <tr><th>Charger</th><th>State</th><th>Site</th><th class="number">Cars</th><th class="number">Power</th><th class="number">Rating</th></tr>
          </thead>
          <tbody>
            @for(ShownCharger charger : page.chargers().items())
              <tr id="charger-${Markup.url(charger.id())}">
                <th scope="row"><a href="${charger.path()}"><bdi>${charger.id()}</bdi></a><small>${charger.make()}</small></th>
                <td class="wide text">@template.chargers.state(charger)<small>${charger.trouble()}</small></td>
                <td data-label="Site" class="text"><a href="/sites/${Markup.url(charger.site().name())}">${charger.site().name()}</a></td>
                <td data-label="Cars" class="number">${charger.cars()}</td>
                <td data-label="Power" class="number">${Words.kw(charger.powerW())}</td>
                <td data-label="Rating" class="number">${charger.rating()}</td>
              </tr>
            @endfor
          </tbody>
        </table>
      @endif
      @template.frame.pager(back = page.chargers().back(), next = page.chargers().next())
    </div>
  </section>
  @if(frame.mayAdminister())
    @template.chargers.dialogs.add(frame, page)
  @endif
`)
