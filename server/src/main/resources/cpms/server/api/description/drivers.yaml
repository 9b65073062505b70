title: Drivers
description: The link in each outlet's printed code. It lets a driver state the need of the car that is there, and nothing else.

path:
  id: string(1..48) The charger's id.
  outlet: integer(1..) The outlet's number.

routes:
  GET /chargers/{id}/outlets/{outlet}/link:
    id: getDriverLink
    role: operator
    summary: Get an outlet's link
    answers: &link
      200: DriverLink
      404: There is no such charger or outlet.

  POST /chargers/{id}/outlets/{outlet}/link:
    id: renewDriverLink
    versioned: true
    role: operator
    summary: Give an outlet a new link
    description: The old one stops working, so print the outlet's code again.
    answers: *link

  PUT /drive/need:
    root: true
    id: putDriverNeed
    versioned: true
    role: anyone
    summary: State a need as a driver
    description: >-
      `GET /drive` gives a browser a cookie. Once a need has been stated with one, only calls with that cookie can change it here.
    header:
      X-Driver-Link: string The key after the link's `#`, a dot, and the id of the session at that outlet.
    body:
      fields:
        energyKwh: number(1..1000)
        departure: Moment Within the next 14 days.
    example: { energyKwh: 12.5, departure: "2030-01-31T18:00" }
    answers:
      200: DriverNeed
      403: The link does not work any more.
      409: The session has ended, another phone has stated its need, or an operator has put the car first.
      429: There have been 6 changes in the last 10 minutes.

schemas:
  DriverLink:
    fields:
      charger: string
      outlet: integer
      url: string It begins with `publicUrl`, or else with the address of this request.
  DriverNeed:
    fields:
      energyKwh: number
      departure: time
