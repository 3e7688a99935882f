# This file has not been run: see docs/deployment.md.

FROM node:22-bookworm AS build
WORKDIR /app
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/schema.graphql /app/policy.schema.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/bin bin
COPY --from=build /app/dist dist
COPY --from=build /app/admin/out admin/out
RUN install -d -o node -g node -m 700 /data

ENV NODE_ENV=production DOORWARD_HOST=0.0.0.0 DOORWARD_DATA_DIR=/data
USER node
VOLUME /data
EXPOSE 4000
HEALTHCHECK --start-period=30s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.DOORWARD_PORT || 4000}/readyz`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["node", "bin/doorward.js"]
CMD ["serve"]
