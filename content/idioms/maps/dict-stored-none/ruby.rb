options = { timeout: nil } # nil means no limit
p options.fetch(:timeout, 30)
p options.fetch(:retries, 3)
