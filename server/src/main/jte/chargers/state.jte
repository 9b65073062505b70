@param cpms.server.console.chargers.ShownCharger charger
<span class="badge ${charger.state().tone()}">${cpms.server.console.frame.Words.label(charger.state())}</span>
