<%-- Every key of a charger, since a PUT replaces them all. The hints name the keys as the check's advice does. --%>
@import cpms.core.settings.Control
@import cpms.server.console.chargers.*
@import cpms.server.web.Json
@import java.util.List
@param SettingsForm form
@param SettingsForm.Choices choices
@param boolean isNew
<div class="fields narrow">
  <label>Power, in kW
    <input type="number" name="kw" min="0" max="10000" step="any" required value="${form.kw().toPlainString()}">
    <small>The most that each outlet can draw.</small>
  </label>
  <label>Phases <input type="number" name="phases" min="1" max="3" required value="${form.phases()}"></label>
  <label>Outlets <input type="number" name="outlets" min="1" max="64" required value="${form.outlets()}"></label>
  @if(!choices.circuits().isEmpty())
    <label>Circuit
      <select name="circuit">
        <option value="">None</option>
        @for(var site : choices.circuits().entrySet())
          <optgroup label="${site.getKey()}">
            @for(String circuit : site.getValue())
              <option value="${circuit}" selected="${circuit.equals(form.circuit())}">${circuit}</option>
            @endfor
          </optgroup>
        @endfor
      </select>
    </label>
  @endif
</div>
<label>Password
  <input id="own-password" name="password" data-stays maxlength="200" autocomplete="off" spellcheck="false">
  <small>${isNew ? "Type the one that the charger has, to keep it. Left empty, a strong one is made for you." : "Left empty, it stays as it is. A new one must be saved here, and typed into the charger."}</small>
</label>
@if(!isNew)
  <button type="button" class="small" id="make-password">Make a strong one</button>
@endif
<details open="${!isNew}">
  <summary>Wiring and login</summary>
  <div class="fields">
    <label>Wired to
      <select name="wiring" data-list>
        <option value="">All phases, or not known</option>
        @for(String wiring : List.of("L1", "L2", "L3", "L1 L2", "L1 L3", "L2 L3"))
          <option value="${wiring}" selected="${wiring.equals(form.wiring())}">${wiring.replace(" ", " and ")}</option>
        @endfor
      </select>
    </label>
    <label>Logs in by, at least
      <select name="securityProfile" data-json>
        <option value="1">Password</option>
        @if(choices.hasTls() || form.securityProfile() == 2)
          <option value="2" selected="${form.securityProfile() == 2}">Password over TLS</option>
        @endif
        @if(choices.hasChargerCa() || form.securityProfile() == 3)
          <option value="3" selected="${form.securityProfile() == 3}">Certificate</option>
        @endif
        <option value="0" selected="${form.securityProfile() == 0}">Nothing: its id alone (unsafe)</option>
      </select>
    </label>
    <label>Connects only from
      <input name="network" data-list value="${form.network()}" spellcheck="false">
      <small>Such as 192.168.7.0/24. Left empty, from anywhere.</small>
    </label>
    @if(choices.hasChargerCa() || !form.certificateName().isEmpty())
      <label>Name in its certificate
        <input name="certificateName" maxlength="64" value="${form.certificateName()}" spellcheck="false">
        <small>Often its serial number. Left empty, its id.</small>
      </label>
    @endif
  </div>
</details>
<details open="${!isNew}">
  <summary>Control, for firmware that bends the standard</summary>
  <div class="fields">
    <label>Switched
      <select name="control.strategy">
        @for(Control.Strategy strategy : Control.Strategy.values())
          <option value="${Json.word(strategy)}" selected="${Json.word(strategy).equals(form.control().strategy())}">${Json.word(strategy)}: ${Handling.of(strategy)}</option>
        @endfor
      </select>
    </label>
    <label>Unit of its limits
      <select name="control.unit">
        <option value="">As the charger says</option>
        <option value="W" selected="${form.control().unit().equals("W")}">Watts</option>
        <option value="A" selected="${form.control().unit().equals("A")}">Amperes</option>
      </select>
    </label>
    <label>Settle
      <input name="settle" value="${form.settle()}">
      <small>Time to stop, if it is slow. Such as 30s.</small>
    </label>
  </div>
  <label><input type="checkbox" name="control.wholeNumbers" checked="${form.control().wholeNumbers()}"> <span>It takes no decimals in a limit <small>wholeNumbers</small></span></label>
  <label><input type="checkbox" name="control.defaultPerOutlet" checked="${form.control().defaultPerOutlet()}"> <span>It needs a default on each outlet <small>defaultPerOutlet</small></span></label>
  <label><input type="checkbox" name="control.relative" checked="${form.control().relative()}"> <span>It counts a plan from the session's start <small>relative</small></span></label>
</details>
<details open="${!isNew}">
  <summary>Care, for cars that dislike pauses</summary>
  <div class="fields">
    <label>Shortest time on <input name="care.minOn" value="${form.care().minOn()}"><small>Such as 30m.</small></label>
    <label>Shortest pause <input name="care.minOff" value="${form.care().minOff()}"></label>
    <label>Most pauses <input type="number" name="care.maxPauses" min="0" max="1000" value="${form.care().maxPauses()}"></label>
    <label>First turn <input name="care.firstTurn" value="${form.care().firstTurn()}"><small>How long a new car goes first.</small></label>
  </div>
</details>
