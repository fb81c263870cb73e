# Untested. A farm on one machine: Redis, and each service in a container of its own.
#   export VKFARM_TOKEN=$(openssl rand -hex 16)    # for the dashboard, at http://127.0.0.1:7400/
#   docker compose -f infra/compose.yaml up --build --scale worker=2
#   vkfarm run examples/same-gpu-memory.yaml --redis redis://127.0.0.1:6379
name: vkfarm

x-service: &service
  build:
    context: ..
    dockerfile: infra/Dockerfile
  init: true
  # A worker gives the work in hand up to 20 s.
  stop_grace_period: 30s
  restart: unless-stopped
  environment:
    VKFARM_REDIS_URL: redis://redis:6379
  depends_on:
    redis:
      condition: service_healthy

services:
  redis:
    image: redis:7
    # BullMQ loses jobs if Redis evicts keys.
    command: [redis-server, --maxmemory-policy, noeviction]
    restart: unless-stopped
    # It has no password, so only this machine may reach it.
    ports: ["127.0.0.1:6379:6379"]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
      retries: 15
  instance:
    <<: *service
    command: [worker, --services, instance]
  device:
    <<: *service
    command: [worker, --services, device]
  broker:
    <<: *service
    command: [worker, --services, broker]
  scheduler:
    <<: *service
    command: [worker, --services, scheduler]
  worker:
    <<: *service
    command: [worker, --services, worker]
  dashboard:
    <<: *service
    # Inside a container it must listen beyond loopback, so it exits unless VKFARM_TOKEN is set.
    command: [serve, --host, 0.0.0.0, --allow-host, dashboard]
    restart: on-failure:3
    environment:
      VKFARM_REDIS_URL: redis://redis:6379
      VKFARM_TOKEN: ${VKFARM_TOKEN:-}
    ports: ["127.0.0.1:7400:7400"]
