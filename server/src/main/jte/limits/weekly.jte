@import cpms.server.console.frame.*
@import cpms.server.console.limits.Week
@import java.time.DayOfWeek
@param Frame frame
@param String api
@param Week week
<section class="card">
  <header class="heading">
    <h2>Weekly pattern</h2>
    @if(frame.mayOperate())
      <div class="actions"><button data-opens="window">Add hours</button></div>
    @endif
  </header>
  <div id="windows" data-live>
    @if(week.windows().isEmpty())
      <p class="muted">There is no pattern. One lowers the limit at the same hours each week, such as to 20 kW on weekdays from 7 to 18.</p>
    @else
      <table>
        <tbody>
          @for(var window : week.windows())
            <tr id="window-${window.hashCode()}">
              <th scope="row">${Words.limitKw(window.limitW())}</th>
              <td>${Week.days(window)}, ${Week.hours(window)} <small class="muted">${week.zone().getId()}</small></td>
              @if(frame.mayOperate())
                <td>
                  <form class="actions" data-api="PUT ${api}/weekly" data-confirm="Remove these hours? Cars may then draw more." data-done="The hours have been removed." data-retries>
                    @template.frame.version(week.version())
                    <input type="hidden" name="timezone" value="${week.zone().getId()}">
                    <input type="hidden" name="windows" data-json value="${week.without(window)}">
                    <button class="small">Remove</button>
                  </form>
                </td>
              @endif
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
  </div>
  @if(frame.mayOperate())
    @template.frame.dialog(id = "window", title = "Add hours to the weekly pattern", api = "PUT " + api + "/weekly", action = "Add", retries = true, done = "The hours have been added.", content = @`
      <%-- Live, so that hours which somebody else has added meanwhile are kept. --%>
      <div id="other-windows" data-live hidden>
        @template.frame.version(week.version())
        <input type="hidden" name="timezone" value="${week.zone().getId()}">
        <input type="hidden" name="windows" data-json value="${week.withABlank()}">
      </div>
      <label>Limit, in kW <input type="number" name="windows.0.kw" min="0" step="any" required></label>
      <fieldset>
        <legend>Days</legend>
        <div class="row">
          @for(DayOfWeek day : DayOfWeek.values())
            <label><input type="checkbox" name="windows.0.days" data-list value="${Week.name(day)}" checked="${day.compareTo(DayOfWeek.FRIDAY) <= 0}"> ${Week.name(day)}</label>
          @endfor
        </div>
      </fieldset>
      <div class="fields">
        <label>From <input type="time" name="windows.0.from" value="07:00" required></label>
        <label>Until <input type="time" name="windows.0.to" value="18:00" required> <small>An earlier time is on the next day.</small></label>
      </div>
    `)
  @endif
</section>
