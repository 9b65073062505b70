title: Operations
description: |
  What an operator asks of a charger, in the same words for OCPP 1.6 and 2.0.1.

  A body may have 64 KiB, and may be left out if no field is required. The answer is the charger's own, so a 200 may well
  say `Rejected`.

path:
  id: string(1..48) The charger's id.

routes:
  POST /chargers/{id}/operations/start:
    id: startCharging
    role: operator
    summary: Start a transaction
    description: It then waits for its turn. A tag that would get no power, being blocked, expired or unknown, is refused with 409.
    body:
      fields:
        outlet?: OutletNumber
        tag?: string(1..36)=CPMS-REMOTE Up to 20 characters in 1.6. The default is refused at a site that takes only known tags.
    example: { outlet: 1, tag: 04A1B2 }
    answers: &answers
      200: Exchange
      403: The caller's role does not allow it, or it could give a car power that the ledger has not admitted.
      404: There is no such charger.
      409: Nothing was sent. The charger is offline or has only just connected, 16 calls are waiting, or the outlet is not ready for this.
      504: The charger hung up or did not answer within 10 s. It may have acted, so do not repeat the call blindly.

  POST /chargers/{id}/operations/stop:
    id: stopCharging
    role: operator
    summary: End an outlet's transaction
    description: cpms does not resume it.
    body:
      fields:
        outlet?: OutletNumber
    example: { outlet: 1 }
    answers: *answers

  POST /chargers/{id}/operations/unlock:
    id: unlockOutlet
    role: operator
    summary: Free the cable
    body:
      fields:
        outlet?: OutletNumber
    example: { outlet: 1 }
    answers: *answers

  POST /chargers/{id}/operations/set-availability:
    id: setAvailability
    role: operator
    summary: Take an outlet or a charger out of use, or back into it
    body:
      fields:
        available: boolean
        outlet?: integer(1..) Leave it out for the whole charger.
    example: { outlet: 1, available: false }
    answers: *answers

  POST /chargers/{id}/operations/get-schedule:
    id: getSchedule
    role: operator
    summary: Get an outlet's composite schedule
    description: It is no proof that a car is off.
    body:
      fields:
        outlet?: OutletNumber
        seconds?: integer(1..604800)=86400
    example: { outlet: 1, seconds: 3600 }
    answers: *answers

  POST /chargers/{id}/operations/reserve:
    id: reserveOutlet
    role: operator
    summary: Reserve an outlet
    description: It reserves no power.
    body:
      fields:
        tag: string(1..36) Up to 20 characters in 1.6.
        until: Moment Within the next 30 days.
        outlet?: integer(1..) Leave it out for any of the charger's.
        tagType?: ISO14443|ISO15693|Central|eMAID|KeyCode|Local|MacAddress=ISO14443 For 2.0.1.
    example: { outlet: 1, tag: 04A1B2, until: "2030-01-31T18:00" }
    answers: { <<: *answers, 200: ReservationExchange }

  POST /chargers/{id}/operations/cancel-reservation:
    id: cancelReservation
    role: operator
    summary: End a reservation
    body:
      fields:
        reservationId: integer(1..2147483647)
    example: { reservationId: 1 }
    answers: *answers

  POST /chargers/{id}/operations/reset:
    id: resetCharger
    role: operator
    summary: Restart a charger
    body:
      fields:
        hard?: boolean=false `Hard` (1.6) or `Immediate` (2.0.1), in place of `Soft` or `OnIdle`.
    example: { hard: false }
    answers: *answers

  POST /chargers/{id}/operations/trigger:
    id: triggerMessage
    role: operator
    summary: Ask for a message
    body:
      fields:
        message: boot|heartbeat|status|meter-values|firmware-status|log-status|certificate-request
        outlet?: integer(1..) Leave it out for the whole charger.
    example: { message: status }
    answers: *answers

  POST /chargers/{id}/operations/get-configuration:
    id: getConfiguration
    role: operator
    summary: Read a charger's settings
    description: Without `keys` it reads all. In 2.0.1 those come later as `NotifyReport`, in the message log.
    body:
      fields:
        keys?: { type: array, maxItems: 100, items: string }
    example: { keys: [HeartbeatInterval] }
    answers: *answers

  POST /chargers/{id}/operations/set-configuration:
    id: setConfiguration
    role: admin
    summary: Write one of a charger's settings
    body:
      fields:
        key: string In 2.0.1, `Component.Variable` or `Component.Variable.Instance`.
        value: string
    example: { key: HeartbeatInterval, value: "60" }
    answers: *answers

  POST /chargers/{id}/operations/clear-cache:
    id: clearCache
    role: operator
    summary: Make a charger forget the tags that it has seen
    answers: *answers

  POST /chargers/{id}/operations/update-firmware:
    id: updateFirmware
    role: admin
    summary: Have a charger fetch and install firmware
    description: A signed image needs both `certificate` and `signature`.
    body:
      fields:
        location: string(1..512) The image's URL, on a server of your own.
        at?: Moment Now by default.
        certificate?: string(1..5500) In PEM.
        signature?: string(1..800) In Base64.
    example: { location: "https://example.org/image" }
    answers: *answers

  POST /chargers/{id}/operations/get-log:
    id: getLog
    role: admin
    summary: Have a charger upload a log
    body:
      fields:
        location: string(1..512) A URL on a server of your own.
        log?: diagnostics|security=diagnostics
        from?: Moment
        to?: Moment
    example: { location: "ftp://example.org/logs" }
    answers: *answers

  POST /chargers/{id}/operations/transfer-data:
    id: transferData
    role: admin
    summary: Send a vendor's own message
    body:
      fields:
        vendorId: string(1..255)
        messageId?: string(1..50)
        data?: string(1..65536)
    example: { vendorId: org.example, messageId: Blink, data: green }
    answers: *answers

  POST /chargers/{id}/operations/list-certificates:
    id: listCertificates
    role: operator
    summary: List a charger's root certificates
    body:
      fields:
        root?: backend|manufacturer=backend
    example: { root: backend }
    answers: *answers

  POST /chargers/{id}/operations/install-certificate:
    id: installCertificate
    role: admin
    summary: Add a root certificate
    body:
      fields:
        certificate: string(1..5500) In PEM, with no private key.
        root?: backend|manufacturer=backend
    example: { certificate: "-----BEGIN CERTIFICATE-----\n..." }
    answers: *answers

  POST /chargers/{id}/operations/delete-certificate:
    id: deleteCertificate
    role: admin
    summary: Remove a root certificate
    description: Name it as the charger's list does.
    body:
      fields:
        hashAlgorithm: SHA256|SHA384|SHA512
        issuerNameHash: string(1..128)
        issuerKeyHash: string(1..128)
        serialNumber: string(1..40)
    example: { hashAlgorithm: SHA256, issuerNameHash: 1f, issuerKeyHash: 2e, serialNumber: 3d }
    answers: *answers

  POST /chargers/{id}/operations/return-certificate:
    id: returnCertificate
    role: admin
    summary: Answer a charger's request for a certificate
    body:
      fields:
        chain: string(1..10000) In PEM, leaf first.
    example: { chain: "-----BEGIN CERTIFICATE-----\n..." }
    answers: *answers

  POST /chargers/{id}/operations/check:
    id: checkCharger
    role: operator
    summary: Check that a charger obeys
    description: It needs a session with a car that is not full. The car is switched on and off, within the limit.
    body:
      fields:
        outlet?: OutletNumber
        seconds?: integer(1..50)=50 The time that each switch gets.
    example: { outlet: 1 }
    answers: { <<: *answers, 200: Finding }

  POST /chargers/{id}/operations/release:
    id: releaseCharger
    role: admin
    summary: Give a charger back, with none of our profiles on it
    description: It becomes `uncontrolled`, so its power stays set aside until it is marked `out-of-service`.
    answers: { <<: *answers, 200: Release }

  POST /chargers/{id}/calls:
    id: callCharger
    role: admin
    summary: Send any OCPP call
    description: It is in the charger's own version, and is not checked against the standard's schema.
    body:
      fields:
        action: string Spelt exactly as in OCPP.
        payload: object Nested at most 16 deep.
    example: { action: GetCompositeSchedule, payload: { connectorId: 1, duration: 60 } }
    answers: *answers

  GET /reservations:
    id: listReservations
    role: viewer
    summary: List reservations
    query:
      charger?: string Only this charger's.
    answers:
      200: Page<Reservation>

schemas:
  OutletNumber: integer(1..) It may be left out for a charger that has only one.
  Exchange:
    description: A call that the charger has answered.
    fields: &exchange
      action: string The OCPP action that was sent.
      outcome: string The charger's status, `Answered` if it gave none, or `Error`.
      response: object OCPP's own JSON, or else `errorCode` and `errorDescription`.
    examples:
      - { action: TriggerMessage, outcome: Accepted, response: { status: Accepted } }
  ReservationExchange:
    fields:
      <<: *exchange
      reservationId: integer
  Finding:
    fields:
      obeys: boolean? Whether the car started, and stopped within `settle`. `null` if the check could not tell.
      onSeconds: number? How long the start took to show. `null` if it was not seen.
      offSeconds: number? The same for the stop.
      byReadings: boolean Whether readings of power showed both. Statuses alone are weaker proof.
      advice: string What happened, and what to set for this charger.
  Release:
    fields:
      released: boolean False if the charger is offline or has not accepted within 15 s. cpms then keeps trying.
  Reservation:
    fields:
      id: integer
      charger: string
      outlet: integer? `null` for any of the charger's.
      tag: string
      madeAt: time
      until: time
      state: ReservationState
  ReservationState:
    values:
      unconfirmed: The charger has not answered, and may hold it. It can be cancelled.
      active: The charger holds it.
      refused: The charger never held it.
      used: A transaction named it, or began there in time with its tag.
      expired: Its time ran out.
      cancelled: An operator ended it.
      removed: A 2.0.1 station dropped it.
