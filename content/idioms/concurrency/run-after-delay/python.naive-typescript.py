import threading
import time

threading.Timer(0.05, print, ["reminder"])
time.sleep(0.1)
for _ in range(3):
    time.sleep(0.02)
    print("tick")
