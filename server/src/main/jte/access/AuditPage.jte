@import cpms.server.console.access.*
@import cpms.server.console.frame.*
@param Frame frame
@param AuditPage page
@template.frame.layout(frame = frame, title = "Audit trail", style = "access.css", content = @`
  <header class="heading">
    <h1>Audit trail</h1>
    <p>Every change and login, newest first, in the time of ${page.times().zone().getId()}</p>
  </header>
  <form class="filters" role="search">
    <label>Who <input name="actor" value="${page.filters().get("actor")}" maxlength="100" autocapitalize="none"></label>
    <label>What <input name="q" type="search" value="${page.filters().get("q")}" maxlength="100" placeholder="Any word or id"></label>
    <label>From <input name="from" type="date" value="${page.filters().get("from")}"></label>
    <label>Before <input name="to" type="date" value="${page.filters().get("to")}"></label>
    <label><input type="checkbox" name="failed" value="true" checked="${page.filters().containsKey("failed")}"> Only what failed</label>
    <button>Filter</button>
  </form>
  <section class="card audit" aria-label="Entries">
    @if(page.rows().items().isEmpty() && page.filters().isEmpty())
      <div class="empty">
        <h2>Nothing has been changed yet</h2>
        <p>Logins, and changes made in the console or through the API, will be listed here.</p>
      </div>
    @elseif(page.rows().items().isEmpty())
      <div class="empty">
        <h2>No entry matches</h2>
        <a class="button" href="/audit">Show all</a>
      </div>
    @else
      <table>
        <thead><tr><th>What</th><th>Who</th><th>When</th><th>Outcome</th></tr></thead>
        <tbody>
          @for(var row : page.rows().items())
            !{var deed = row.deed();}
            <tr>
              <th scope="row"><span title="${deed.target()}">${deed.action()}</span> <small>${row.values()}</small></th>
              <td class="text who"><a href="/audit?actor=${Markup.url(deed.actor())}">${deed.actor()}</a> <small>${deed.address()}</small></td>
              <td class="when">${page.times().exact(deed.at())}</td>
              <td class="text outcome"><span class="badge ${row.tone()}">${row.outcome()}</span> <small>${row.remark()}</small></td>
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
  </section>
  @template.frame.pager(back = page.rows().back(), next = page.rows().next(), backLabel = "Newest", nextLabel = "Older")
`)
