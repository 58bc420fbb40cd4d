import threading
import time

pages = ["home", "pricing"]
sizes = [0, 0]


def download(i):
    time.sleep(0.1)
    sizes[i] = len(pages[i].encode())


threads = [
    threading.Thread(target=download, args=(i,)) for i in range(2)
]
for thread in threads:
    thread.start()
for thread in threads:
    thread.join()
print(sizes)
