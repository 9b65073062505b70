@import cpms.server.console.chargers.*
@import cpms.server.console.frame.*
@param Frame frame
@param OperationsPage page
!{ShownCharger charger = page.charger();}
@template.chargers.tab(frame = frame, charger = charger, name = "Operations", content = @`
  <div class="stack" id="operations" data-live>
    @if(!frame.mayOperate())
      <p class="note">Only operators and admins can send commands to a charger.</p>
    @elseif(!charger.view().online())
      <p class="note warn">It is offline, so nothing can be sent to it. The buttons come back as soon as it connects.</p>
    @endif
    @if(!page.reservations().isEmpty())
      <section class="card" id="reservations">
        <h2>Reservations</h2>
        <ul class="choices">
          @for(var held : page.reservations())
            <li id="reservation-${held.id()}">
              <p class="text">
                <span class="badge ${held.state().isOpen() ? "waiting" : ""}">${Words.label(held.state())}</span>
                ${held.outlet() == null ? "Any outlet" : "Outlet " + held.outlet()} for <strong><bdi>${held.tag()}</bdi></strong>, until ${charger.times().moment(held.expiresAt())}
                <small>Number ${held.id()}</small>
              </p>
              @if(frame.mayOperate() && held.state().isOpen())
                <button class="small" data-opens="cancel-reservation" data-fill="${page.cancellation(held)}" disabled="${!charger.view().online()}">Cancel</button>
              @endif
            </li>
          @endfor
        </ul>
      </section>
    @endif
    @if(frame.mayOperate())
      <div class="columns halves" id="topics">
        @for(Operation.Topic topic : Operation.Topic.values())
          <section class="card">
            <h2>${Words.label(topic)}</h2>
            <ul class="operations">
              @for(Operation operation : topic.offeredIn(frame))
                !{String obstacle = operation.obstacle(charger);}
                <li>
                  <button data-opens="${operation.word()}" disabled="${!obstacle.isEmpty()}" aria-describedby="about-${operation.word()}">${operation.title()}</button>
                  <small id="about-${operation.word()}">${operation.summary()} <strong>${obstacle}</strong></small>
                </li>
              @endfor
            </ul>
          </section>
        @endfor
      </div>
    @endif
  </div>
  @if(frame.mayOperate())
    @template.chargers.dialogs.charging(charger)
    @template.chargers.dialogs.diagnosis(charger)
    @template.chargers.dialogs.upkeep(charger)
    @template.chargers.dialogs.advanced(charger)
  @endif
`)
