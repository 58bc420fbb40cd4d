- id: clock
  holes: { total: int }
  like: { total: [59, 3600, 93784, 754] }
  code:
    python: |
      minutes, seconds = divmod(total, 60)
      hours, minutes = divmod(minutes, 60)
      text = f"{hours}:{minutes:02}:{seconds:02}"
      => text
    clojure: |
      (import 'java.time.Duration)
      (let [d (Duration/ofSeconds total)]
        (format "%d:%02d:%02d"
                (.toHours d) (.toMinutesPart d) (.toSecondsPart d)))
    scala: |
      import java.time.Duration
      val d = Duration.ofSeconds(total)
      f"${d.toHours}:${d.toMinutesPart}%02d:${d.toSecondsPart}%02d"
    go: |
      import "fmt"
      fmt.Sprintf("%d:%02d:%02d", total/3600, total/60%60, total%60)
  differs:
    - { in: [clojure, scala, go], cause: truncating-division, when: the duration is negative }
