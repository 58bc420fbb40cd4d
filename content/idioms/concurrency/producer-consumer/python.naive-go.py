import queue
import threading

orders = queue.Queue(maxsize=2)


def produce():
    for dish in ["soup", "pasta", "cake"]:
        orders.put(dish)
    orders.shutdown()


threading.Thread(target=produce, daemon=True).start()
for dish in orders:
    print("cooking", dish)
