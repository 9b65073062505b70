# cpms and its PostgreSQL. The two secrets come from a file .env beside this one: see docs/operations.md.
name: cpms

services:
  cpms:
    build: { context: .., dockerfile: deploy/Dockerfile }
    command: [serve, --log-format, json]
    environment:
      CPMS_ADMIN_TOKEN: ${CPMS_ADMIN_TOKEN:?put a long random one in .env}
      CPMS_DB_PASSWORD: ${CPMS_DB_PASSWORD:?put a long random one in .env}
    ports:
      - "8887:8887" # chargers
      - "127.0.0.1:8080:8080" # the console and the API
    volumes:
      - cpms:/var/lib/cpms
      - ./cpms.yaml:/var/lib/cpms/cpms.yaml:ro
    depends_on:
      postgres: { condition: service_healthy }
    restart: unless-stopped
    stop_grace_period: 200s
    ulimits: { nofile: 65536 }
    init: true
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  postgres:
    image: postgres:18
    environment:
      POSTGRES_USER: cpms
      POSTGRES_PASSWORD: ${CPMS_DB_PASSWORD:?put a long random one in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # By TCP, which the image keeps closed while it makes the database.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=cpms]
      interval: 2s
      start_period: 60s
    restart: unless-stopped

volumes:
  cpms:
  postgres:
