import time
from datetime import UTC, datetime

moment = datetime.fromtimestamp(1_700_000_000 * 1000, UTC)
print(moment.strftime("%Y-%m-%dT%H:%M:%SZ"))
print(int(moment.timestamp() / 1000))
print(time.time() / 1000 > 1_700_000_000)
