# export SUFFIXMILL_TOKEN=$(openssl rand -hex 24)
# docker compose -f infra/containers/compose.yaml up --build --scale worker=4
name: suffixmill

x-suffixmill: &suffixmill
  build:
    context: ../..
    dockerfile: infra/containers/Dockerfile
  restart: unless-stopped
  init: true
  volumes: [store:/data]
  depends_on:
    redis:
      condition: service_healthy

x-queue: &queue
  SUFFIXMILL_REDIS: redis://redis:6379
  SUFFIXMILL_STORE: /data/store

services:
  redis:
    image: redis:7.4-alpine
    command: [--appendonly, "yes", --appendfsync, always, --maxmemory-policy, noeviction]
    restart: unless-stopped
    volumes: [redis:/data]
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 2s

  server:
    <<: *suffixmill
    command: [serve, --host, 0.0.0.0]
    environment:
      <<: *queue
      SUFFIXMILL_TOKEN: ${SUFFIXMILL_TOKEN:?set it to a long random string}
      SUFFIXMILL_READ_TOKEN:
    ports: ["127.0.0.1:7700:7700"]
    stop_grace_period: 15s
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:7700/readyz').then((r) => process.exit(r.ok ? 0 : 1))"]
      interval: 10s

  worker:
    <<: *suffixmill
    command: [worker, --threads, "2"]
    environment: *queue
    # Longer than a worker takes to finish its shard or hand it back.
    stop_grace_period: 40s

volumes:
  redis:
  store:
