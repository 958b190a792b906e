# One service: docker build -f infra/Dockerfile --build-arg SERVICE=Optimizer .

# The images below have no shell or HTTP client, so their health checks use this static one.
FROM busybox:1.37.0-musl AS probe

FROM mcr.microsoft.com/dotnet/aspire-dashboard:13.6.5 AS dashboard
COPY --from=probe /bin/busybox /probe/wget
COPY infra/dashboard.json /etc/supplychain/dashboard.json
ENV ASPIRE_DASHBOARD_CONFIG_FILE_PATH=/etc/supplychain/dashboard.json ASPIRE_DASHBOARD_TELEMETRY_OPTOUT=true
USER 1654

# All five at once, so that their images share this stage. Each launcher gets the same name, for the one ENTRYPOINT.
FROM mcr.microsoft.com/dotnet/sdk:10.0.401-noble AS build
ENV DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1
WORKDIR /source
COPY . .
RUN set -e; for service in Gateway ForecastUpdate BoundComputation Optimizer Simulation; do \
      dotnet publish services/$service --output /published/$service; \
      mv /published/$service/SupplyChain.$service /published/$service/service; \
    done

FROM mcr.microsoft.com/dotnet/aspnet:10.0.15-noble-chiseled-extra AS service
ARG SERVICE=Gateway
COPY --from=probe /bin/busybox /probe/wget
COPY --from=build /published/$SERVICE /app
ENV ASPNETCORE_HTTP_PORTS=8080 MASSTRANSIT_USAGE_TELEMETRY=false
EXPOSE 8080
USER $APP_UID
WORKDIR /app
ENTRYPOINT ["/app/service"]
