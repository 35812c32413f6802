# Put SURPLUS_API_KEYS in .env, as docs/operations.md shows. Without a key the API will not start.

x-surplus: &surplus
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 15s
  depends_on:
    redis:
      condition: service_healthy

services:
  api:
    <<: *surplus
    command: [surplus, api, --host, 0.0.0.0, --port, "8000"]
    environment:
      SURPLUS_REDIS_URL: redis://redis:6379/0
      SURPLUS_API_KEYS: ${SURPLUS_API_KEYS:-}
    ports:
      - 127.0.0.1:8000:8000
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import urllib.request; urllib.request.urlopen("http://127.0.0.1:8000/readyz")
      interval: 10s
      timeout: 5s
      start_period: 5m

  worker:
    <<: *surplus
    command: [surplus, worker, --workers, "2"]
    environment:
      SURPLUS_REDIS_URL: redis://redis:6379/0
    healthcheck:
      test: [CMD, surplus, worker, --check]
      interval: 30s
      timeout: 10s
      start_period: 5m

  # Not published: whoever reaches Redis can read every key's results.
  redis:
    image: redis:7
    restart: unless-stopped
    command:
      - redis-server
      - --port
      - "6379"
      - --dir
      - /data
      - --appendonly
      - "yes"
      - --appendfsync
      - always
      - --save
      - ""
      - --maxmemory
      - 2gb
      - --maxmemory-policy
      - volatile-lru
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD, redis-cli, -p, "6379", -e, ping]
      interval: 5s
      timeout: 3s
      start_period: 1m

volumes:
  redis:
