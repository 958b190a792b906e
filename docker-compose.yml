# infra/make-secrets.sh && docker compose up --build --detach
# docs/operating.md has the settings, and says how far this file has been tested.

x-settings: &settings
  ConnectionStrings__RabbitMq: amqp://supplychain:${RABBITMQ_PASSWORD:?run infra/make-secrets.sh}@rabbitmq:5672/
  ConnectionStrings__MongoDb: mongodb://supplychain:${MONGODB_PASSWORD:?run infra/make-secrets.sh}@mongodb:27017/supplychain?authSource=admin
  OTEL_EXPORTER_OTLP_ENDPOINT: ${OTLP_ENDPOINT:-http://dashboard:18889}
  SupplyChain__Margin: ${SUPPLYCHAIN_MARGIN:-0.01}

x-container: &container
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local

x-checks: &checks
  interval: 10s
  timeout: 10s
  retries: 6
  start_period: 60s

x-service: &service
  <<: *container
  environment: *settings
  stop_grace_period: 30s
  depends_on:
    rabbitmq: { condition: service_healthy }
    mongodb: { condition: service_healthy }
  healthcheck:
    <<: *checks
    test: [CMD, /probe/wget, -q, -O, "-", "http://127.0.0.1:8080/health"]

x-build: &build
  context: .
  dockerfile: infra/Dockerfile
  target: service

services:
  gateway:
    <<: *service
    build: { <<: *build, args: { SERVICE: Gateway } }
    environment:
      <<: *settings
      SupplyChain__ApiKey: ${SUPPLYCHAIN_API_KEY:?run infra/make-secrets.sh}
      SupplyChain__ProxyHosts: ${SUPPLYCHAIN_PROXY_HOSTS:-}
      SupplyChain__DashboardUrl: ${DASHBOARD_URL:-http://127.0.0.1:18888}
    ports: ["127.0.0.1:${GATEWAY_PORTS:-5080}:8080"]

  forecast-update:
    <<: *service
    build: { <<: *build, args: { SERVICE: ForecastUpdate } }

  bound-computation:
    <<: *service
    build: { <<: *build, args: { SERVICE: BoundComputation } }

  optimizer:
    <<: *service
    build: { <<: *build, args: { SERVICE: Optimizer } }

  simulation:
    <<: *service
    build: { <<: *build, args: { SERVICE: Simulation } }

  rabbitmq:
    <<: *container
    image: rabbitmq:4.3.6-management
    user: rabbitmq
    # The broker files its queues under its host name, so a new container must have the same one.
    hostname: rabbitmq
    environment:
      RABBITMQ_DEFAULT_USER: supplychain
      RABBITMQ_DEFAULT_PASS: ${RABBITMQ_PASSWORD:?run infra/make-secrets.sh}
    ports: ["127.0.0.1:5672:5672", "127.0.0.1:15672:15672"]
    volumes:
      - rabbitmq:/var/lib/rabbitmq
      - ./infra/rabbitmq.conf:/etc/rabbitmq/conf.d/20-supplychain.conf:ro
    healthcheck:
      <<: *checks
      test: [CMD, bash, -c, ": </dev/tcp/127.0.0.1/5672"]

  mongodb:
    <<: *container
    # Not 8.0, which does not run on Linux kernels from 6.19 to 7.0.13.
    image: mongo:7.0.41
    user: mongodb
    environment:
      MONGO_INITDB_ROOT_USERNAME: supplychain
      MONGO_INITDB_ROOT_PASSWORD: ${MONGODB_PASSWORD:?run infra/make-secrets.sh}
    volumes: ["mongodb:/data/db"]
    healthcheck:
      <<: *checks
      # By its name, because while the image sets up its user, a temporary server answers on loopback.
      test: [CMD, bash, -c, ": </dev/tcp/mongodb/27017"]

  dashboard:
    <<: *container
    build: { <<: *build, target: dashboard }
    environment:
      Dashboard__Frontend__BrowserToken: ${DASHBOARD_TOKEN:?run infra/make-secrets.sh}
    ports: ["127.0.0.1:18888:18888"]
    healthcheck:
      <<: *checks
      test: [CMD, /probe/wget, -q, -O, "-", "http://127.0.0.1:18888/health"]

volumes:
  mongodb:
  rabbitmq:
