@import cpms.server.console.frame.Chart
@import cpms.server.console.frame.Markup
@param Chart chart
<power-chart role="img" aria-label="${chart.summary()}" data-chart="${Markup.json(chart)}"></power-chart>
