@import cpms.server.console.chargers.*
@import cpms.server.console.frame.*
@param Frame frame
@param NoticesPage page
@template.chargers.tab(frame = frame, charger = page.charger(), name = "Notices", content = @`
  <section class="card" id="notices" data-live aria-label="Notices">
    @if(page.notices().items().isEmpty())
      <div class="empty">
        <p>Nothing yet. The progress of firmware updates and uploads, security events, requests for certificates and the results of checks will be listed here.</p>
      </div>
    @else
      <table>
        <thead><tr><th>Received</th><th>About</th><th>It says</th></tr></thead>
        <tbody>
          @for(var notice : page.notices().items())
            <tr id="notice-${notice.id()}">
              <td>${page.charger().times().exact(notice.receivedAt())}</td>
              <td>${page.kind(notice)}</td>
              <td class="wide text">
                <strong>${notice.status()}</strong>
                @if(page.isCheck(notice))
                  <small>${notice.detail()}</small>
                @else
                  <small>At ${page.charger().times().exact(notice.happenedAt())}, by its own clock.</small>
                  @if(notice.detail() != null)
                    <pre>${notice.detail()}</pre>
                  @endif
                @endif
              </td>
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
    @template.frame.pager(back = page.notices().back(), next = page.notices().next(), backLabel = "Newest", nextLabel = "Older")
  </section>
`)
