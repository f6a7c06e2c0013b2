# POSTGRES_PASSWORD=$(openssl rand -hex 16), kept in .env beside this file, then: docker compose up --wait
name: cairn

services:
  cairn:
    build:
      context: ../../..
      dockerfile: apps/server/deploy/Dockerfile
    environment:
      CAIRN_URL: postgres://cairn@postgres/cairn
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    ports:
      - 127.0.0.1:7400:7400
    volumes:
      - cairn:/data
    depends_on:
      postgres:
        condition: service_healthy
    init: true
    restart: unless-stopped
    stop_grace_period: 30s

  postgres:
    image: pgvector/pgvector:pg15
    environment:
      POSTGRES_USER: cairn
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that first sets the database up listens only on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, cairn]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  cairn:
  postgres:
