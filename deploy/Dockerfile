# One image for every service and the command, so that they are always of one version. From the project's root:
#   ./mvnw -Dquick -DskipTests package && docker build -f deploy/Dockerfile -t vitalstream distribution/target
# RocksDB's native library needs glibc.
FROM eclipse-temurin:17-jre-noble

ADD vitalstream.tar /opt/
RUN install -d -o 10001 -g 10001 /var/lib/vitalstream

ENV PATH=/opt/vitalstream/bin:$PATH \
    QUARKUS_HTTP_HOST=0.0.0.0 \
    QUARKUS_HTTP_PORT=8080
# It writes only to /tmp and /var/lib/vitalstream, so the root file system can be read-only.
USER 10001:10001
EXPOSE 8080
CMD ["vitalstream", "--help"]
