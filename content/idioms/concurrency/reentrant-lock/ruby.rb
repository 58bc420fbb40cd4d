require "monitor"

LOCK = Monitor.new

def log(line) = LOCK.synchronize { puts line }
def log_all(lines) = LOCK.synchronize { lines.each { log(it) } }

log_all(%w[begin commit])
