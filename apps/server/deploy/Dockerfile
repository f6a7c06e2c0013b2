# From the repository's root: docker build -f apps/server/deploy/Dockerfile -t cairn .
# Debian, not Alpine: ONNX Runtime needs glibc.
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp \
 && npm install --prefix /opt/cairn --no-audit --no-fund /tmp/cairn-memory-*.tgz

FROM node:22-bookworm-slim
COPY --from=build /opt/cairn/node_modules /opt/cairn/node_modules
RUN install -d -o node -g node /data
# All that Cairn writes goes under /data: the models, checkpoints, backups, and with no CAIRN_URL the database too.
ENV PATH=/opt/cairn/node_modules/.bin:$PATH XDG_DATA_HOME=/data CAIRN_CACHE_DIR=/data/cache
USER 1000:1000
VOLUME /data
EXPOSE 7400 7401
HEALTHCHECK --interval=10s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:7401/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["cairn"]
CMD ["serve", "--host", "0.0.0.0", "--monitor-port", "7401"]
