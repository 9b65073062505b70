@import cpms.server.console.cars.ParkedCar
@import cpms.server.console.frame.*
@import cpms.server.console.sites.OverviewPage
@param Frame frame
@param java.util.List<ParkedCar> cars
!{var listed = OverviewPage.firstFew(cars);}
<section class="card" id="at-risk">
  <h2>At risk of leaving short</h2>
  <table>
    <thead><tr><th>Outlet</th><th>Has</th><th>Leaves</th><th>Outlook</th><th><span class="unseen">Actions</span></th></tr></thead>
    <tbody>
      @for(ParkedCar car : listed)
        <tr id="risk-${car.sessionId()}">
          <th class="unbroken"><a href="/sites/${Markup.url(car.bay().site())}?show=at-risk#outlets">${car.bay().name()}</a><small>${car.bay().site()}</small></th>
          <td data-label="Has" class="unbroken">${car.progress()}<small>${car.source()}</small></td>
          <td data-label="Leaves" class="unbroken">${car.bay().times().moment(car.need().departure())}</td>
          <td class="wide"><strong class="outlook warn">${car.outlook()}</strong><small>${car.risk()}</small></td>
          <td>@template.cars.needButtons(frame, car)</td>
        </tr>
      @endfor
    </tbody>
  </table>
  @if(cars.size() > listed.size())
    <p class="muted">These leave soonest. The sites below list the other ${cars.size() - listed.size()}.</p>
  @endif
</section>
