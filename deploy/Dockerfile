# One image for every role. Build it from the checkout's root: docker build -f deploy/Dockerfile -t throng .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip package \
    && mkdir /jars \
    && cp cli/target/quick/throng-cli-*.jar $(tr ':' ' ' <cli/target/quick/classpath.txt) /jars

FROM eclipse-temurin:17-jre
RUN useradd --system throng && install -d -o throng /data
COPY --from=build /jars /opt/throng/lib
COPY examples /opt/throng/examples
COPY deploy/entrypoint.sh /usr/local/bin/throng
USER throng
WORKDIR /data
ENTRYPOINT ["throng"]
