FROM python:3.11-slim

ENV PYTHONUNBUFFERED=1 PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1
COPY requirements/app.txt /tmp/requirements.txt
RUN pip install --requirement /tmp/requirements.txt

COPY . /tmp/source
RUN pip install --no-deps /tmp/source && rm -r /tmp/source

RUN useradd --uid 10001 --create-home --home-dir /data bearingbench
USER bearingbench
WORKDIR /data
ENV BEARINGBENCH_DATA_DIR=/data

EXPOSE 8000
CMD ["bearingbench", "serve", "--host", "0.0.0.0", "--port", "8000"]
