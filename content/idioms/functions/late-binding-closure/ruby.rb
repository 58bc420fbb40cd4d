reports = []
for attempt in 0..2
  reports << -> { attempt }
end
reports.each { puts it.call }
