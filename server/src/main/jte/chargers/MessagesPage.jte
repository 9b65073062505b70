@import cpms.db.chargers.MessageLog
@import cpms.server.console.chargers.*
@import cpms.server.console.frame.*
@import cpms.server.web.Json
@param Frame frame
@param MessagesPage page
@template.chargers.tab(frame = frame, charger = page.charger(), name = "Messages", live = false, content = @`
  <section class="card" aria-label="Messages">
    <form class="filters" role="search">
      <label>Search <input type="search" name="search" maxlength="100" value="${page.search().text()}" placeholder="Any text in a message"></label>
      <label>Which
        <select name="show">
          @for(MessageLog.Filter filter : MessageLog.Filter.values())
            <option value="${Json.word(filter)}" selected="${filter == page.filter()}">${Words.label(filter)}</option>
          @endfor
        </select>
      </label>
      <button>Show the newest</button>
    </form>
    @if(page.lines().items().isEmpty())
      <div class="empty"><p>${page.search().isEmpty() && page.filter() == MessageLog.Filter.ALL ? "All that passes between this charger and cpms will be listed here, with secrets hidden." : "No message matches."}</p></div>
    @endif
    <div class="log">
      @for(MessagesPage.Line line : page.lines().items())
        !{MessageLog.Message message = line.message();}
        <details>
          <summary>
            <time>${page.charger().times().exact(message.at())}</time>
            <span class="badge ${message.fromCharger() ? "waiting" : ""}">${message.fromCharger() ? "Charger" : "cpms"}</span>
            <strong>${line.title()}</strong>
            @if(!message.repairs().isEmpty())
              <small>mended: ${String.join(", ", message.repairs())}</small>
            @endif
            <code class="glimpse" aria-hidden="true">${Glimpse.of(message.frame())}</code>
          </summary>
          <pre>${message.frame()}</pre>
        </details>
        @if(message.skipped() > 0)
          <p class="note warn">${Words.count(message.skipped(), "message")} came too fast to be kept.</p>
        @endif
      @endfor
    </div>
    @template.frame.pager(back = page.lines().back(), next = page.lines().next(), backLabel = "Newest", nextLabel = "Older")
  </section>
`)
