# echo "POSTGRES_PASSWORD=$(openssl rand -hex 24)" > .env
# docker compose up --detach --scale worker=2
name: bearingbench

x-app: &app
  build: .
  init: true
  restart: unless-stopped
  environment:
    DATABASE_URL: postgresql://bearingbench@db/bearingbench
    # Not in the URL, where some characters would need escaping.
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    REDIS_URL: redis://redis:6379/0
    BEARINGBENCH_REQUIRE_LOGIN: ${BEARINGBENCH_REQUIRE_LOGIN:-true}
    BEARINGBENCH_ALLOWED_HOSTS: ${BEARINGBENCH_ALLOWED_HOSTS:-*}
    BEARINGBENCH_PUBLIC_URL: ${BEARINGBENCH_PUBLIC_URL:-}
    BEARINGBENCH_REQUESTS_PER_MINUTE: ${BEARINGBENCH_REQUESTS_PER_MINUTE:-10000}
  depends_on:
    db: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  db:
    image: postgres:16
    restart: unless-stopped
    environment:
      POSTGRES_USER: bearingbench
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, as the server that sets up a new database listens only on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=bearingbench]
      interval: 5s
      start_period: 60s

  redis:
    image: redis:7
    restart: unless-stopped
    # Messages only wake workers, so there is nothing to keep.
    command: [redis-server, --save, "", --appendonly, "no"]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

  web:
    <<: *app
    command: [bearingbench, serve, --host, 0.0.0.0, --port, "8000"]
    ports:
      - "${BEARINGBENCH_PUBLISH:-127.0.0.1:8000}:8000"
    volumes:
      - data:/data
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - >-
          import http.client, sys; web = http.client.HTTPConnection('127.0.0.1', 8000);
          web.request('GET', '/healthz'); sys.exit(web.getresponse().status != 200)
      interval: 10s
      timeout: 5s
      start_period: 120s

  worker:
    <<: *app
    command: [bearingbench, worker, --concurrency, "1"]
    healthcheck:
      test: [CMD-SHELL, 'find "$$BEARINGBENCH_DATA_DIR/worker.alive" -mmin -2 | grep -q .']
      interval: 30s
      start_period: 60s

volumes:
  data:
  database:
