# From the root of the repository: docker build -f deploy/Dockerfile -t cpms .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --quiet -Dquick -Dmaven.test.skip --projects server --also-make package

FROM eclipse-temurin:17-jre
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --create-home --home-dir /var/lib/cpms --shell /usr/sbin/nologin cpms
COPY --from=build /source/server/target/cpms.jar /opt/cpms/cpms.jar

USER 10001:10001
# The settings are cpms.yaml in this folder.
WORKDIR /var/lib/cpms
VOLUME /var/lib/cpms
EXPOSE 8080 8887 8888
# Not /readyz, which a healthy standby fails. The port speaks either HTTP or HTTPS.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
    CMD curl -fs http://127.0.0.1:8080/healthz || curl -fsk https://127.0.0.1:8080/healthz || exit 1
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/cpms/cpms.jar"]
CMD ["serve"]
