@import cpms.core.chargers.Trust
@import cpms.server.console.chargers.*
@import cpms.server.console.frame.*
@import cpms.server.web.Json
@param Frame frame
@param SettingsPage page
!{ShownCharger charger = page.charger(); boolean isInFile = page.listing() == null || page.listing().isInFile();}
!{boolean mayEdit = frame.mayAdminister() && !isInFile;}
@template.chargers.tab(frame = frame, charger = charger, name = "Settings", content = @`
  @if(page.listing() == null)
    <p class="note warn">The settings file no longer lists this charger, so it cannot connect. Power is held for what it may still be doing. List it again, or switch it off and set its trust to out of service, which removes it.</p>
  @elseif(isInFile)
    <p class="note">This charger is listed in the settings file, under <code>sites.${charger.site().name()}.chargers</code>. To change its settings or its password, or to remove it, edit the file and restart cpms.</p>
  @elseif(!mayEdit)
    <p class="note">Only an admin can change a charger's settings.</p>
  @endif
  @if(page.needsNoPassword())
    <p class="note warn">It needs no password. Anyone who knows its id${page.form().network().isEmpty() ? "" : " and is in its network"} can connect in its place, and so pass the limit.</p>
  @endif
  <form class="card" id="settings" data-fresh data-api="PUT ${charger.path()}" data-done="The settings have been saved." aria-label="Settings">
    <fieldset class="stack" disabled="${!mayEdit}">
      @template.frame.version(page.version())
      <input type="hidden" name="site" value="${charger.site().name()}">
      @template.chargers.settingsFields(form = page.form(), choices = page.choices(), isNew = false)
    </fieldset>
    @if(mayEdit)
      <p class="problem" role="alert"></p>
      <div class="actions"><button class="primary">Save</button></div>
    @endif
  </form>
  @if(frame.mayAdminister())
    <section class="card" id="service" data-live>
      <h2>Trust and service</h2>
      <ul class="operations">
        <li>
          <button data-opens="trust" data-fill="${page.trustForm()}">Change its trust</button>
          <small><strong>${Words.label(charger.view().trust())}.</strong> ${Handling.of(charger.view().trust())} This is also how it is taken out of service, or back into it.</small>
        </li>
        @if(!isInFile)
          <li>
            <button data-opens="password" disabled="${!page.rotationObstacle().isEmpty()}">New password</button>
            <small>
              Makes one and sends it to the charger. <strong>${page.rotationObstacle()}</strong>
              @if(page.listing().passwords().size() > 1)<strong>It has yet to log in with the last new one.</strong>@endif
            </small>
          </li>
        @endif
        <li>
          <button data-opens="release" disabled="${!charger.view().online()}">Release</button>
          <small>Clears cpms's profiles from it, so that it works under another backend or none. @if(!charger.view().online())<strong>It is offline.</strong>@endif</small>
        </li>
        @if(!isInFile)
          <li>
            <button class="danger" data-opens="remove" disabled="${!page.removalObstacle().isEmpty()}">Remove</button>
            <small>Its sessions stay. <strong>${page.removalObstacle()}</strong></small>
          </li>
        @endif
      </ul>
    </section>
    @template.frame.dialog(id = "trust", title = "Change its trust", api = "PUT " + charger.path() + "/trust", done = "Its trust has been changed.", content = @`
      @template.frame.version()
      <fieldset class="stack">
        <legend class="unseen">Trust</legend>
        @for(Trust trust : Trust.values())
          <label><input type="radio" name="trust" value="${Json.word(trust)}" required> <span><strong>${Words.label(trust)}.</strong> ${Handling.of(trust)}</span></label>
        @endfor
      </fieldset>
      <p class="note warn">The limit rests on this. Trust it further only once the cause of the trouble is mended, and take it out of service only if it is switched off or on another supply.</p>
    `)
    @template.chargers.dialogs.asking(id = "release", title = "Release", api = "POST " + charger.path() + "/operations/release", action = "Confirm",
      summary = "cpms makes room for it at full power, and then clears its profiles. To remove it afterwards, set its trust to out of service. To undo the release, set it to follows plan.",
      warning = "Its cars then charge whenever they like, and its power is kept from the other cars.")
  @endif
  @if(mayEdit)
    @template.chargers.dialogs.asking(id = "password", title = "New password", api = "POST " + charger.path() + "/password", action = "Confirm",
      summary = "The old one works too until the charger has logged in with the new.", warning = "It is disconnected, so that it logs in anew.")
    <dialog id="remove" aria-labelledby="remove-title">
      <form id="removal" data-fresh data-api="DELETE ${charger.path()}" data-then="/chargers">
        @template.frame.version(page.version())
        <h2 id="remove-title">Remove <bdi>${charger.id()}</bdi></h2>
        <p>It can no longer connect. Its sessions and commands stay.</p>
        @if(charger.view().adopted() && !charger.view().released())
          <p class="note warn">It keeps cpms's limit of 0, so no car will charge at it. If it is to be used elsewhere, there are three steps: release it while it is connected, set its trust to out of service, and then remove it.</p>
        @endif
        <p class="problem" role="alert"></p>
        <div class="actions">
          <button type="button" data-closes>Close</button>
          <button class="danger">Confirm</button>
        </div>
      </form>
    </dialog>
  @endif
`)
