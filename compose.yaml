# This file has not been run: see docs/deployment.md, which also says how to make its .env.

services:
  doorward:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    ports: ['127.0.0.1:4000:4000']
    environment:
      DOORWARD_URL: ${DOORWARD_URL:-http://localhost:4000}
      DOORWARD_SECRET: ${DOORWARD_SECRET:?Set it in .env}
      DOORWARD_DATABASE_URL: mysql://doorward:${MYSQL_PASSWORD:?Set it in .env}@mysql/doorward
      DOORWARD_REDIS_URL: redis://redis
    depends_on:
      mysql: { condition: service_healthy }
      redis: { condition: service_healthy }

  mysql:
    image: mariadb:10.11
    restart: unless-stopped
    environment:
      MARIADB_DATABASE: doorward
      MARIADB_USER: doorward
      MARIADB_PASSWORD: ${MYSQL_PASSWORD:?Set it in .env}
      MARIADB_RANDOM_ROOT_PASSWORD: '1'
    volumes: ['mysql:/var/lib/mysql']
    healthcheck:
      test: [CMD, healthcheck.sh, --connect, --innodb_initialized]
      interval: 5s
      retries: 20

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --appendonly, 'yes']
    volumes: ['redis:/data']
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  mysql:
  redis:
