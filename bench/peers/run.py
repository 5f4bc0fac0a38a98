"""Times Sage on tasks, one to a line of JSON, and answers each with one line.

Sage remembers its fields and curves, so each run has a process of its own. That is forked once Sage has done
`warmUp`, and it does `setUp` before the clock starts. A run that is stopped has worked for `limitMs` at least.
"""

import json
import signal
import sys
import time
from statistics import median

import sage.all

RUNS = 3
LONG_MS = 1000
SET_UP_SECONDS = 60


def run(task, names):
    exec(task["setUp"], names)
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    signal.setitimer(signal.ITIMER_REAL, task["limitMs"] / 1000)
    start = time.perf_counter()
    answer = eval(task["work"], names)
    ms = 1000 * (time.perf_counter() - start)
    signal.setitimer(signal.ITIMER_REAL, 0)
    return ms, str(answer)


def measure(task):
    names = dict(vars(sage.all))
    exec(task.get("warmUp", ""), names)
    runs = []
    while len(runs) < RUNS and all(ms < LONG_MS for ms, _ in runs):
        start = time.perf_counter()
        outcome = sage.all.fork(run, timeout=SET_UP_SECONDS)(task, names)
        spent = time.perf_counter() - start
        if isinstance(outcome, str):
            stopped = task["limitMs"] / 1000 <= spent < SET_UP_SECONDS
            return {"ms": task["limitMs"], "stopped": True} if stopped else None
        runs.append(outcome)
    return {"ms": median(ms for ms, _ in runs), "answer": runs[0][1]}


for line in sys.stdin.readlines():
    print("run", json.dumps(measure(json.loads(line))), flush=True)
