title: Service
description: The health and metrics of the process, and this description.

routes:
  GET /healthz:
    root: true
    id: getHealth
    role: anyone
    summary: See that the process runs
    answers:
      200: Health

  GET /readyz:
    root: true
    id: getReadiness
    role: anyone
    summary: See that chargers can connect
    description: It does not matter whether peers are up.
    answers:
      200: Health
      503: A site is not running, and the answer says why. Or this process is a standby.

  GET /metrics:
    root: true
    id: getMetrics
    role: anyone
    summary: Get metrics for Prometheus
    answers:
      200: text/plain Gauges of the sites, the group and the JVM.

  GET /openapi.json:
    id: getDescription
    role: viewer
    summary: Get this description
    answers:
      200: object An OpenAPI 3.1 document.

schemas:
  Health:
    fields:
      status: alive|ready
