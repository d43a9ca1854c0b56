# The five services and a MySQL catalog on one machine. Build the images with scripts/images first.
x-service: &service
  restart: unless-stopped
  read_only: true
  # DuckDB unpacks its library there.
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 45s

x-environment: &environment
  STARLOOM_HOST_SECRET: ${STARLOOM_SECRET:?Set it to 16 or more random characters, with which the services know each other}
  STARLOOM_HOST_GRACE: 20s

services:
  ui:
    <<: *service
    image: ${REGISTRY:-starloom}/ui:${TAG:-1.1.0}
    mem_limit: 1g
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["ui:/var/lib/starloom"]
    environment:
      <<: *environment
      STARLOOM_HOST_PEERS_EXTRACT: extract:9001
      STARLOOM_HOST_PEERS_LOAD: load:9003
      STARLOOM_HOST_PEERS_QUERY: query:9004
      STARLOOM_ACCESS_TOKENS_ADMIN_SECRET: ${STARLOOM_TOKEN:?Set it to 16 or more random characters, to sign in with}
      STARLOOM_ACCESS_TOKENS_ADMIN_ROLE: admin

  extract:
    <<: *service
    image: ${REGISTRY:-starloom}/extract:${TAG:-1.1.0}
    mem_limit: 2g
    volumes: ["extract:/var/lib/starloom"]
    environment:
      <<: *environment
      STARLOOM_HOST_PEERS_LOAD: load:9003

  transform:
    <<: *service
    image: ${REGISTRY:-starloom}/transform:${TAG:-1.1.0}
    mem_limit: 4g
    volumes: ["transform:/var/lib/starloom"]
    environment:
      <<: *environment
      STARLOOM_HOST_PEERS_LOAD: load:9003

  load:
    <<: *service
    image: ${REGISTRY:-starloom}/load:${TAG:-1.1.0}
    mem_limit: 2g
    volumes: ["store:/var/lib/starloom"]
    depends_on: {mysql: {condition: service_healthy}}
    environment:
      <<: *environment
      STARLOOM_HOST_PEERS_EXTRACT: extract:9001
      STARLOOM_HOST_PEERS_TRANSFORM: transform:9002
      STARLOOM_LOAD_MEMORY: 400MB
      STARLOOM_LOAD_CATALOG_URL: jdbc:mysql://mysql:3306/starloom
      STARLOOM_LOAD_CATALOG_USERNAME: starloom
      STARLOOM_LOAD_CATALOG_PASSWORD: &password ${CATALOG_PASSWORD:?Set it to a password for the catalog}

  query:
    <<: *service
    image: ${REGISTRY:-starloom}/query:${TAG:-1.1.0}
    mem_limit: 4g
    volumes: ["query:/var/lib/starloom"]
    environment:
      <<: *environment
      STARLOOM_HOST_PEERS_LOAD: load:9003
      STARLOOM_QUERY_MEMORY: 512MB

  mysql:
    image: docker.io/library/mysql:8.4
    restart: unless-stopped
    volumes: ["catalog:/var/lib/mysql"]
    environment:
      MYSQL_RANDOM_ROOT_PASSWORD: "yes"
      MYSQL_DATABASE: starloom
      MYSQL_USER: starloom
      MYSQL_PASSWORD: *password
    healthcheck:
      test: [CMD, mysqladmin, ping, --host=127.0.0.1]
      interval: 5s
      retries: 60

# store and catalog are the warehouse. The others are caches.
volumes: {store: {}, catalog: {}, ui: {}, extract: {}, transform: {}, query: {}}
