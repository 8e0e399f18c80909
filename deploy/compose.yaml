# One node on SQLite. `docker compose logs tidemark` shows the link that creates the admin.
name: tidemark

services:
  tidemark:
    build: ..
    restart: unless-stopped
    stop_grace_period: 40s
    ports:
      - 127.0.0.1:3000:3000
    environment:
      PUBLIC_URL: ${PUBLIC_URL:-}
      # A proxy on the host reaches the container from Docker's private range.
      TRUST_PROXY: uniquelocal
    volumes:
      - data:/data

volumes:
  data:
