FROM python:3.13-slim AS build
WORKDIR /src
RUN python -m venv /opt/seqfit
# --build-arg PHOTOS=true adds the extra that reads pictures.
ARG PHOTOS=false
COPY requirements.lock requirements-photos.lock ./
RUN case "$PHOTOS" in \
        true) lock=requirements-photos.lock ;; \
        false) lock=requirements.lock ;; \
        *) echo "PHOTOS must be true or false" >&2; exit 1 ;; \
    esac \
    && /opt/seqfit/bin/pip install --no-cache-dir -r "$lock"
COPY pyproject.toml README.md ./
COPY solver solver
COPY bot bot
RUN /opt/seqfit/bin/pip install --no-cache-dir --no-deps .

FROM python:3.13-slim
COPY --from=build /opt/seqfit /opt/seqfit
ENV PATH=/opt/seqfit/bin:$PATH \
    MPLCONFIGDIR=/var/cache/seqfit \
    ORT_DISABLE_TELEMETRY=1 \
    SEQFIT_DATA_DIR=/data \
    SEQFIT_HEALTH_PORT=8377
RUN useradd --system --uid 10001 seqfit \
    && install -d -o seqfit /data /var/cache/seqfit
USER seqfit
WORKDIR /data
# Builds the font cache, and proves that the image can draw.
RUN seqfit plot 5 4 5 14 37 --image /tmp/plot.png && rm /tmp/plot.png
VOLUME /data
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s CMD ["seqfit", "health"]
CMD ["seqfit", "bot"]
