# The full image has the compiler that better-sqlite3 needs where it has no prebuilt binary.
FROM node:22-bookworm AS build
WORKDIR /app
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/bin bin
COPY --from=build /app/dist/apps dist/apps
RUN ln -s /app/bin/tidemark.mjs /usr/local/bin/tidemark && install -d -o node -g node /data

USER node
ENV HOST=0.0.0.0 PORT=3000 DATABASE_URL=sqlite:/data/tidemark.db
VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD ["node", "--eval", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["tidemark"]
CMD ["serve"]
