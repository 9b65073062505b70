@import cpms.server.console.cars.*
@import cpms.server.console.chargers.*
@import cpms.server.console.frame.*
@param Frame frame
@param ChargerPage page
!{ShownCharger charger = page.charger();}
@template.chargers.tab(frame = frame, charger = charger, name = "Status", content = @`
  <div class="stack" id="status" data-live>
    <p class="note text ${charger.state().tone()}">${charger.state().meaning()} @if(charger.fault() != null)Its fault code is <code>${charger.fault()}</code>.@endif</p>
    @if(charger.refusal() != null)
      <p class="note text warn" id="refusal">${Words.sentence(charger.refusal().cause())} It last tried at ${charger.times().exact(charger.refusal().at())}, from ${charger.refusal().address()}.</p>
    @endif
    @for(var alert : charger.alerts())
      !{var explanation = cpms.server.console.alerts.Explanation.of(alert.kind());}
      <div class="note text ${cpms.server.web.Json.word(explanation.severity())}">
        <p><strong>${explanation.title()}</strong>, since ${charger.times().moment(alert.openedAt())}. ${explanation.advice()}</p>
        <small>${alert.message()}</small>
      </div>
    @endfor
    @if(!page.bays().isEmpty())
      <section class="card" id="outlets">
        <header class="heading">
          <h2>Outlets</h2>
          @if(frame.mayOperate())
            <p><a href="/sites/${Markup.url(charger.site().name())}/codes?search=${Markup.url(charger.id())}">Codes for drivers</a></p>
          @endif
        </header>
        <ul class="choices">
          @for(Bay bay : page.bays())
            !{ParkedCar car = bay.car().orElse(null);}
            <li id="outlet-${bay.outlet().number()}">
              <div>
                <p class="row">
                  <strong>Outlet ${bay.outlet().number()}</strong>
                  @if(car != null)
                    <span class="badge ${car.tone()}">${car.state()}</span>
                    <span>${Words.kw(car.powerW())} · <a href="/sessions/${car.sessionId()}">${car.progress()}</a> · ${car.outlook()}</span>
                  @endif
                </p>
                <small>${car == null ? bay.vacancy() : car.why()}</small>
              </div>
              @if(frame.mayOperate())
                <div class="actions">
                  @if(car != null)
                    @template.cars.needButtons(frame = frame, car = car)
                  @endif
                  @for(Operation operation : page.shortcuts(bay))
                    <button class="small" id="${operation.word()}-${bay.outlet().number()}" data-opens="${operation.word()}" data-fill="${page.outletForm(bay)}">${operation.title()}</button>
                  @endfor
                </div>
              @endif
            </li>
          @endfor
        </ul>
      </section>
    @endif
    <div class="columns" id="facts">
      <section class="card">
        <h2>How it connects</h2>
        <dl class="copyables">
          @template.chargers.copyable(id = "url", label = "URL", value = page.endpoint().url(charger.id()))
          @template.chargers.copyable(id = "user", label = "Id, and user name", value = charger.id())
        </dl>
        @if(charger.connection() != null)
          <p class="muted">Connected since ${charger.times().moment(charger.connection().since())}, in OCPP ${charger.connection().version()}.</p>
        @else
          <p class="muted">${page.endpoint().caveat()} Its password cannot be shown. If that is lost, see <a href="${charger.path()}/settings">its settings</a>.</p>
        @endif
      </section>
      <section class="card">
        <h2>What it says of itself</h2>
        @if(charger.model() == null)
          <p class="muted">Nothing yet. It tells its model and firmware when it boots.</p>
        @else
          <dl class="facts">
            <div><dt>Vendor</dt><dd>${charger.model().vendor()}</dd></div>
            <div><dt>Model</dt><dd>${charger.model().model()}</dd></div>
            <div><dt>Serial number</dt><dd>${charger.model().serial() == null ? "Not given" : charger.model().serial()}</dd></div>
            <div><dt>Firmware</dt><dd>${charger.model().firmware() == null ? "Not given" : charger.model().firmware()}</dd></div>
            <div><dt>Its clock</dt><dd>${page.clock()}</dd></div>
            <div><dt>Tags for use offline</dt><dd>${page.tagsHeld()}</dd></div>
          </dl>
        @endif
      </section>
    </div>
    <section class="card" id="handling">
      <h2>How cpms handles it</h2>
      <dl class="columns explained">
        <div><dt>Trust: ${Words.label(charger.view().trust())}</dt><dd>${Handling.of(charger.view().trust())}</dd></div>
        <div><dt>Control</dt><dd>${Handling.of(charger.view().settings().control().strategy())}@if(charger.connection() != null && charger.connection().unit() != null), with limits in ${charger.connection().unit()}@endif.</dd></div>
        @if(page.lastCheck() != null)
          <div><dt>Last check: ${page.lastCheck().status().replace("NoResult", "No result")}, ${charger.times().moment(page.lastCheck().receivedAt())}</dt><dd>${page.lastCheck().detail()}</dd></div>
        @endif
        @if(!page.repairs().isEmpty())
          <div>
            <dt>Messages that needed mending</dt>
            <dd>@for(var repair : page.repairs().entrySet())${repair.getKey()}: ${repair.getValue()}. @endfor That is no fault in itself. @if(frame.mayOperate())<a href="${charger.path()}/messages?show=repaired">See them</a>@endif</dd>
          </div>
        @endif
      </dl>
    </section>
  </div>
  @if(frame.mayOperate())
    @template.cars.needDialog()
    @template.chargers.dialogs.charging(charger)
  @endif
`)
