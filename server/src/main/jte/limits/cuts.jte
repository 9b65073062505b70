@import cpms.server.console.frame.*
@param Frame frame
@param cpms.server.console.limits.LimitsPage page
<section class="card">
  <header class="heading">
    <h2>Cuts</h2>
    @if(frame.mayOperate())
      <div class="actions"><button data-opens="cut">Cut the limit</button></div>
    @endif
  </header>
  <div id="cuts" data-live>
    @if(page.cuts().isEmpty() && page.groupCuts().isEmpty())
      <p class="muted">There is no cut. One lowers the limit for a while, such as to 10 kW for the next two hours.</p>
    @else
      <table>
        <tbody>
          @for(var cut : page.cuts())
            <tr id="cut-${cut.id()}">
              <th scope="row">${Words.limitKw(cut.limitW())}</th>
              <td>${page.spanOf(cut)}</td>
              @if(frame.mayOperate() && !page.hasEnded(cut))
                <td><form class="actions" data-api="DELETE ${page.api()}/cuts/${Markup.url(cut.id())}" data-confirm="Lift this cut? Cars may then draw more." data-done="The cut has been lifted."><button class="small">Lift</button></form></td>
              @endif
            </tr>
          @endfor
          @for(var cut : page.groupCuts())
            <tr id="cut-${cut.id()}">
              <th scope="row">${Words.limitKw(cut.limitW())}</th>
              <td>${page.spanOf(cut)}, for <a href="/limits">the whole group</a></td>
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
  </div>
  @if(frame.mayOperate())
    @template.frame.dialog(id = "cut", title = "Cut the limit", api = "POST " + page.api() + "/cuts", action = "Cut", done = "The cut has been made.", content = @`
      <div class="fields">
        <label>Limit, in kW <input type="number" name="kw" min="0" step="any" required></label>
        <label>For how long <input name="duration" value="2h" required> <small>Such as 30m, 2h or 1d.</small></label>
      </div>
      <label>Begins <input type="datetime-local" name="start"> <small>Leave it empty to begin now.</small></label>
    `)
  @endif
</section>
