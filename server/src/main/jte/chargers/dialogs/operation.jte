@import cpms.server.console.chargers.*
@param ShownCharger charger
@param Operation operation
@param gg.jte.Content fields = null
@template.chargers.dialogs.asking(id = operation.word(), title = operation.title(), api = operation.api(charger), summary = operation.summary(), warning = operation.warning(), action = operation.warning().isEmpty() ? "Send" : "Confirm", fields = fields)
