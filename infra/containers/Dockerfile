# From the root of a checkout:
#   docker build -f infra/containers/Dockerfile -t suffixmill .

FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
# Packing installs the build's tools, and builds.
RUN mkdir /package && npm pack --pack-destination /package

FROM node:22-bookworm-slim
RUN --mount=from=build,source=/package,target=/package \
    npm install --global --ignore-scripts /package/suffixmill-*.tgz \
    && npm cache clean --force \
    && install --directory --owner node --group node /data
# The user "node". Kubernetes can tell only from a number that it is not root.
USER 1000:1000
WORKDIR /data
# Copies of the indexes in an S3 store. The home folder may be read-only.
ENV SUFFIXMILL_CACHE=/data/cache
EXPOSE 7700
ENTRYPOINT ["suffixmill"]
CMD ["serve", "--host", "0.0.0.0"]
