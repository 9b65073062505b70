@import cpms.config.profiles.Unit
@import cpms.server.console.frame.*
@param Frame frame
@param cpms.server.console.limits.LimitsPage page
<section class="card">
  <div class="stack" id="profile" data-live>
    <header class="heading">
      <h2>Profile</h2>
      @if(frame.mayOperate() && page.hasProfile())
        <form class="actions" data-api="DELETE ${page.api()}/profile" data-confirm="Remove the profile? Cars may then draw more." data-done="The profile has been removed.">
          @template.frame.version(page.profileVersion())
          <button class="danger">Remove the profile</button>
        </form>
      @endif
    </header>
    <p class="${page.hasProfile() ? null : "muted"}">${page.profileInWords()}</p>
  </div>
  @if(frame.mayOperate())
    <form class="stack" id="upload" data-api="POST ${page.api()}/profile/preview" data-zone="${page.times().zone().getId()}" data-now="${page.times().now().getEpochSecond()}">
      <%-- It is renewed by each preview, so Apply does not replace a profile that has come since. --%>
      <div id="previewed-over" data-fresh hidden>@template.frame.version(page.profileVersion())</div>
      <div class="columns">
        <div class="stack">
          <label>File <input type="file" name="file" accept=".csv,.tsv,.txt,.xlsx,.json" data-max-bytes="${cpms.config.profiles.LimitProfiles.MAX_BYTES}"> <small>CSV, xlsx or JSON, as your utility or spreadsheet saved it.</small></label>
          <label>Peak, in kW <input type="number" name="peakKw" data-query min="0" step="any"> <small>Only for a forecast of the building's load. The limit is then this peak less the load.</small></label>
        </div>
        <label>Or paste the rows <textarea name="rows" data-body rows="6" required spellcheck="false" placeholder="time,kw&#10;2030-01-31 07:00,20&#10;2030-01-31 18:00,42.5"></textarea></label>
      </div>
      <details>
        <summary>Say how to read it</summary>
        <div class="fields">
          <label>Column <input name="column" data-query placeholder="Name or number"></label>
          <label>Series <input name="series" data-query placeholder="Such as Import"></label>
          <label>Sheet <input name="sheet" data-query placeholder="Of a workbook"></label>
          <label>Unit
            <select name="unit" data-query>
              <option value="">As the file says</option>
              @for(Unit unit : Unit.values())
                <option>${unit.symbol()}</option>
              @endfor
            </select>
          </label>
          <label>Scale <input type="number" name="scale" data-query min="0" step="any" placeholder="1"></label>
          <label>Timezone <input name="timezone" data-query placeholder="${page.times().zone().getId()}"></label>
          <label>Each time is
            <select name="stamps" data-query>
              <option value="">As the file shows</option>
              <option value="start">An interval's start</option>
              <option value="end">An interval's end</option>
            </select>
          </label>
          <label>Date order
            <select name="dateOrder" data-query>
              <option value="">As the file shows</option>
              <option value="dmy">Day first (dmy)</option>
              <option value="mdy">Month first (mdy)</option>
              <option value="ymd">Year first (ymd)</option>
            </select>
          </label>
          <label>Decimal mark
            <select name="decimalMark" data-query>
              <option value="">As the file shows</option>
              <option value="point">Point: 1,234.5</option>
              <option value="comma">Comma: 1.234,5</option>
            </select>
          </label>
        </div>
      </details>
      <p class="problem" role="alert"></p>
      <div class="row"><button>Preview</button><span class="muted">Nothing changes until you apply it.</span></div>
      <div class="stack" id="preview" data-result hidden role="status">
        <power-chart role="img" aria-label="The limit that the file would set"></power-chart>
        <dl class="facts">
          <div><dt>Lowest</dt><dd><span data-answer="lowestKw"></span> kW</dd></div>
          <div><dt>Highest</dt><dd><span data-answer="highestKw"></span> kW</dd></div>
          <div><dt>First point</dt><dd id="first"></dd></div>
          <div><dt>Last point</dt><dd id="last"></dd></div>
          <div><dt>Read from column</dt><dd><span data-answer="column"></span>, as <span data-answer="unit"></span></dd></div>
          <div><dt>Times read in</dt><dd data-answer="timezone"></dd></div>
        </dl>
        <div class="stack" id="warnings"></div>
        <div class="row"><button class="primary" data-api="PUT ${page.api()}/profile" data-done="The profile has been applied.">Apply</button></div>
      </div>
    </form>
  @endif
</section>
