<%-- It is within the live part. A field follows the need until the driver changes it. --%>
@import cpms.server.api.driver.DriverNeeds
@import cpms.server.console.driver.*
@param OwnCar car
<form class="card" id="need" aria-label="Your need">
  @template.frame.version(car.parked().needVersion())
  <label>How much, in kWh?
    <input type="number" name="energyKwh" value="${car.energyField()}" min="${DriverNeeds.LEAST_KWH}" max="${DriverNeeds.MOST_KWH}" step="any" inputmode="decimal" required>
    <small>Counted from when you plugged in. ${car.stopping()}</small>
  </label>
  <div class="choices" role="group" aria-label="Usual amounts">
    @for(var choice : car.energies())
      <button type="button" data-sets="energyKwh" value="${choice.value()}">${choice.label()}</button>
    @endfor
  </div>
  <label>By when?
    <input type="datetime-local" name="departure" value="${car.times().field(car.parked().need().departure())}" required>
    <small>It is ${car.times().clock(car.times().now())} at the charger.</small>
  </label>
  <div class="choices times" role="group" aria-label="Usual times">
    @for(var choice : car.departures())
      <button type="button" data-sets="departure" value="${choice.value()}">${choice.label()}</button>
    @endfor
  </div>
  <button class="primary">Save</button>
</form>
