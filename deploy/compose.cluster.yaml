# Two Tidemark nodes on three Galera nodes, behind Caddy. On one machine this only shows how the parts fit:
# to survive the loss of a machine, run each Galera node on its own.
#
# Set DOMAIN, DB_PASSWORD (letters and digits) and DB_ROOT_PASSWORD in .env. A cluster that is wholly down needs
# one node to found it, once:
#   BOOTSTRAP=--wsrep-new-cluster docker compose -f compose.cluster.yaml up --detach --wait
#   docker compose -f compose.cluster.yaml up --detach
name: tidemark-cluster

x-galera: &galera
  image: mariadb:10.11
  restart: unless-stopped
  environment:
    MARIADB_ROOT_PASSWORD: ${DB_ROOT_PASSWORD:?}
    MARIADB_DATABASE: tidemark
    MARIADB_USER: tidemark
    MARIADB_PASSWORD: ${DB_PASSWORD:?}
  configs:
    - source: galera
      target: /etc/mysql/conf.d/galera.cnf
  healthcheck:
    test: ['CMD-SHELL', 'mariadb -h 127.0.0.1 -u tidemark -p"$$MARIADB_PASSWORD" -e "START TRANSACTION"']
    interval: 5s
    start_period: 2m

x-tidemark: &tidemark
  build: ..
  restart: unless-stopped
  stop_grace_period: 40s
  environment:
    DATABASE_URL: mysql://tidemark:${DB_PASSWORD:?}@db1,db2,db3/tidemark
    PUBLIC_URL: https://${DOMAIN:?}
    TRUST_PROXY: '1'
  depends_on:
    db3: { condition: service_healthy }

services:
  db1:
    <<: *galera
    command: mariadbd ${BOOTSTRAP:-}
    volumes: [db1:/var/lib/mysql]
  db2:
    <<: *galera
    volumes: [db2:/var/lib/mysql]
    depends_on:
      db1: { condition: service_healthy }
  db3:
    <<: *galera
    volumes: [db3:/var/lib/mysql]
    depends_on:
      db2: { condition: service_healthy }

  tidemark1: *tidemark
  tidemark2: *tidemark

  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ['80:80', '443:443']
    environment:
      TIDEMARK_DOMAIN: ${DOMAIN:?}
      TIDEMARK_NODES: tidemark1:3000 tidemark2:3000
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data

configs:
  galera:
    file: ./galera.cnf

volumes:
  db1:
  db2:
  db3:
  certificates:
