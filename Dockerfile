FROM python:3.13-slim AS build
WORKDIR /src
RUN python -m venv /opt/seqfit
COPY requirements.lock ./
RUN /opt/seqfit/bin/pip install --no-cache-dir -r requirements.lock
COPY pyproject.toml README.md ./
COPY solver solver
COPY bot bot
RUN /opt/seqfit/bin/pip install --no-cache-dir --no-deps .

FROM python:3.13-slim
COPY --from=build /opt/seqfit /opt/seqfit
ENV PATH=/opt/seqfit/bin:$PATH \
    MPLCONFIGDIR=/var/cache/seqfit \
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
