title: Meters
description: A site's limit can follow its building's meter, which is set up in the settings file.

path:
  id: string The site's name.

routes:
  GET /sites/{id}/meter:
    id: getMeter
    role: viewer
    summary: Get the state of a site's meter
    answers:
      200: Meter
      404: No such site runs here, or it has no meter.

  POST /sites/{id}/meter/readings:
    id: addMeterReading
    role: operator
    summary: Push a meter's present reading
    description: One of more than ten times the peak, either way, is refused. Readings are neither stored nor audited.
    body: NewMeterReading
    example: { kw: 31.5 }
    answers:
      200: Meter
      404: No such site runs here, or it has no meter.
      409: The meter has a `url`, so its readings are fetched.

schemas:
  Meter:
    fields:
      source: push|http|mqtt How its readings come.
      stale: boolean Whether there has been no reading for `staleAfter`, or none since the site started.
      peakW: integer The most that the building and the chargers may draw together.
      safeW: integer The limit where there is no reading to go by.
      limitW: integer What the meter allows now. Another source may set the site's limit lower.
      reading: MeterReading? The latest.
      problem: string? Why the latest try gave no reading, if it gave none.
  MeterReading:
    fields:
      at: time When it arrived.
      powerW: integer
      chargersW: integer The part of it that is put down to the chargers.
      leavesW: integer What it leaves for charging. The limit rises to this only after `riseAfter`.
  NewMeterReading:
    fields:
      kw: number Negative while the building exports.
