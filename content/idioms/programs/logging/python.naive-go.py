import logging
import sys

logging.basicConfig(
    format="%(levelname)s %(message)s", stream=sys.stdout
)
log = logging.getLogger(__name__)

log.debug("cache warmed")
log.info("listening port=%d", 8080)
log.error("disk full")
