# Put DISCORD_TOKEN=... and any of the other variables below in config/.env, or in the environment.
# Then, from the repository's root:
#   docker compose -f config/compose.yaml up -d --build
name: seqfit
services:
  bot:
    build:
      context: ..
      args:
        PHOTOS: ${PHOTOS:-false}
    # An empty one counts as unset. None is required here, or `logs` and `down` would need it too.
    environment:
      DISCORD_TOKEN: ${DISCORD_TOKEN:-}
      SEQFIT_PREFIX: ${SEQFIT_PREFIX:-}
      SEQFIT_THEME: ${SEQFIT_THEME:-}
      SEQFIT_MESSAGE_CONTENT: ${SEQFIT_MESSAGE_CONTENT:-}
      SEQFIT_WORKERS: ${SEQFIT_WORKERS:-}
      SEQFIT_QUEUE_SIZE: ${SEQFIT_QUEUE_SIZE:-}
      SEQFIT_TIME_LIMIT: ${SEQFIT_TIME_LIMIT:-}
      SEQFIT_MEMORY_LIMIT: ${SEQFIT_MEMORY_LIMIT:-}
      SEQFIT_SHARD_COUNT: ${SEQFIT_SHARD_COUNT:-}
      SEQFIT_SHARD_IDS: ${SEQFIT_SHARD_IDS:-}
      SEQFIT_LOG_LEVEL: ${SEQFIT_LOG_LEVEL:-}
      SEQFIT_OEIS_URL: ${SEQFIT_OEIS_URL:-}
    volumes:
      - data:/data
      # Starts as a copy of the image's font cache, which matplotlib ignores if it cannot write there.
      - fonts:/var/cache/seqfit
    # Docker slows a loop of failing starts to one a minute, which is still over Discord's
    # 1,000 logins a day: look at the log after the first start.
    restart: unless-stopped
    # Time to finish the requests in flight.
    stop_grace_period: 30s
    init: true
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
volumes:
  data:
  fonts:
