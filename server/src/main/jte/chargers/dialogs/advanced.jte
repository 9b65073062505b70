@import cpms.server.console.chargers.*
@param ShownCharger charger
!{gg.jte.Content root = @`
  <label>Vouches for
    <select name="root">
      <option value="backend">The backend</option>
      <option value="manufacturer">The manufacturer's firmware</option>
    </select>
  </label>
`;}
@template.chargers.dialogs.operation(charger = charger, operation = Operation.LIST_CERTIFICATES, fields = root)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.INSTALL_CERTIFICATE, fields = @`
  ${root}
  <label>Certificate, in PEM <textarea name="certificate" rows="6" required spellcheck="false"></textarea></label>
`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.DELETE_CERTIFICATE, fields = @`
  <div class="fields">
    <label>Serial number <input name="serialNumber" required maxlength="40" spellcheck="false"></label>
    <label>Hash algorithm <select name="hashAlgorithm"><option>SHA256</option><option>SHA384</option><option>SHA512</option></select></label>
  </div>
  <label>Hash of the issuer's name <input name="issuerNameHash" required maxlength="128" spellcheck="false"></label>
  <label>Hash of the issuer's key <input name="issuerKeyHash" required maxlength="128" spellcheck="false"></label>
`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.RETURN_CERTIFICATE, fields = @`
  <label>The chain, in PEM
    <textarea name="chain" rows="6" required spellcheck="false"></textarea>
    <small>The charger's own certificate first, and no private key.</small>
  </label>
`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.TRANSFER_DATA, fields = @`
  <div class="fields">
    <label>Vendor id <input name="vendorId" required maxlength="255" spellcheck="false"></label>
    <label>Message id <input name="messageId" maxlength="50" spellcheck="false"></label>
  </div>
  <label>Data <textarea name="data" rows="3" spellcheck="false"></textarea></label>
`)
@template.chargers.dialogs.operation(charger = charger, operation = Operation.CALL, fields = @`
  <label>Action <input name="action" required spellcheck="false"><small>Such as GetLocalListVersion.</small></label>
  <label>Payload, in JSON <textarea name="payload" data-json rows="4" required spellcheck="false">{}</textarea></label>
`)
