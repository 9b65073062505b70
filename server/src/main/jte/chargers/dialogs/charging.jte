@import cpms.server.console.chargers.*
@import java.util.List
@param ShownCharger charger
@template.chargers.dialogs.operation(charger = charger, operation = Operation.START, fields = @`
  @template.chargers.dialogs.outlet(charger)
  <label>Tag
    <input name="tag" maxlength="36" spellcheck="false">
    <small>It may be left empty, unless the site asks for tags.</small>
  </label>
`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.STOP, fields = @`@template.chargers.dialogs.outlet(charger)`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.UNLOCK, fields = @`@template.chargers.dialogs.outlet(charger)`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.SET_AVAILABILITY, fields = @`
  <div class="fields">
    @template.chargers.dialogs.outlet(charger, "The whole charger")
    <label>Make it
      <select name="available" data-json>
        <option value="false">Out of use</option>
        <option value="true">Available</option>
      </select>
    </label>
  </div>
`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.RESERVE, fields = @`
  <div class="fields">
    <label>Tag <input name="tag" required maxlength="36" spellcheck="false"></label>
    <label>Until <input type="datetime-local" name="until" required><small>In the site's time.</small></label>
    @if(charger.outlets() > 1)
      @template.chargers.dialogs.outlet(charger, "Any")
    @else
      <input type="hidden" name="outlet" value="1" data-json>
    @endif
    @if(!charger.speaks16())
      <label>Type of tag
        <select name="tagType">
          @for(String type : List.of("ISO14443", "ISO15693", "Central", "eMAID", "KeyCode", "Local", "MacAddress"))
            <option>${type}</option>
          @endfor
        </select>
      </label>
    @endif
  </div>
`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.CANCEL_RESERVATION, fields = @`
  <label>Its number <input type="number" name="reservationId" min="1" required></label>
`)
