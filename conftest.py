"""Settings that make the tests quicker. They must be made before numpy is imported."""

import gc
import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # each test process keeps to one core
gc.set_threshold(200_000, 20, 50)  # a traced calculation makes a million objects, and few cycles
