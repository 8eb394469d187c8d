# From the repository's root:
#   DISCORD_TOKEN=... docker compose -f config/compose.yaml up -d --build
name: seqfit
services:
  bot:
    build: ..
    environment:
      DISCORD_TOKEN: ${DISCORD_TOKEN:?set DISCORD_TOKEN to the token of your bot}
    volumes:
      - data:/data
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
