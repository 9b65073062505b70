<%-- `whole` names the choice of no outlet, where there is one. A charger with one outlet is not asked which. --%>
@param cpms.server.console.chargers.ShownCharger charger
@param String whole = null
@if(charger.outlets() > 1 || whole != null)
  <label>Outlet
    <select name="outlet" data-json>
      @if(whole != null)
        <option value="">${whole}</option>
      @endif
      @for(int number = 1; number <= charger.outlets(); number++)
        <option value="${number}">${number}</option>
      @endfor
    </select>
  </label>
@endif
