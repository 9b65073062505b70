# The settings for compose.yaml. Put your site's limit here, and add its chargers in the console.
# Every key is described in docs/configuration.md.
listen: { ocpp: "0.0.0.0:8887", http: "0.0.0.0:8080" }
database: { url: "jdbc:postgresql://postgres:5432/cpms", user: cpms, password: "${CPMS_DB_PASSWORD}" }
adminToken: ${CPMS_ADMIN_TOKEN}

sites:
  depot:
    timezone: UTC
    limitKw: 22
