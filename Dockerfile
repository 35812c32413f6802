FROM python:3.11-slim

ENV PYTHONUNBUFFERED=1 NUMBA_CACHE_DIR=/var/cache/surplus MPLCONFIGDIR=/var/cache/surplus
RUN useradd --create-home --uid 10001 surplus && install -d -o surplus /var/cache/surplus

COPY . /src
RUN pip install --no-cache-dir --constraint /src/constraints.txt /src && rm -rf /src

USER 10001
WORKDIR /home/surplus
# Compiled here, the kernels load in seconds on any processor like the one that built the image.
RUN python -c "from solver_core.operations.table import warm_up; warm_up()"

EXPOSE 8000
CMD ["surplus", "api", "--host", "0.0.0.0", "--port", "8000"]
