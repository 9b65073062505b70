@import cpms.server.console.cars.ParkedCar
@import cpms.server.console.frame.Frame
@param Frame frame
@param ParkedCar car
@if(frame.mayOperate())
  <div class="actions">
    @if(car.mayBeHurried())
      <form data-api="PUT /sessions/${car.sessionId()}/need" data-done="The car at ${car.bay().name()} now goes ahead of the others.">
        <button class="small" name="chargeNow" data-json value="true">Charge now</button>
      </form>
    @endif
    <button class="small" id="need-${car.sessionId()}" data-opens="need" data-fill="${car.needForm()}">Change need</button>
  </div>
@endif
