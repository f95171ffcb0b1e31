# One image for every role. Build it from the checkout's root: docker build -f deploy/Dockerfile -t throng .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -B -q -Pdist -Dquick -Dmaven.test.skip -Dmaven.javadoc.skip package \
    && mkdir /opt/throng \
    && tar -xzf distribution/target/quick/throng-*.tar.gz -C /opt/throng --strip-components 1

FROM eclipse-temurin:17-jre
COPY --from=build /opt/throng /opt/throng
RUN useradd --system throng && install -d -o throng /data && ln -s /opt/throng/bin/throng /usr/local/bin/throng
USER throng
WORKDIR /data
ENTRYPOINT ["throng"]
