- id: parse
  label: To a date
  code:
    python: datetime.strptime(text, "%d/%m/%Y").date()
    clojure: |
      (def layout (DateTimeFormatter/ofPattern "d/M/yyyy"))
      … (LocalDate/parse text layout)
    scala: |
      val layout = DateTimeFormatter.ofPattern("d/M/yyyy")
      … LocalDate.parse(text, layout)
    go: day, err := time.Parse("2/1/2006", text)

- id: to-iso
  label: To ISO text
  holes: { text: 'str(/\d\d?.\d\d?.[12]\d{3}/)' }
  like: { text: [24/12/2025, 9/3/2025, 01/07/1999, 31/2/2025, 29/02/2024] }
  code:
    python: |
      from datetime import datetime
      datetime.strptime(text, "%d/%m/%Y").date().isoformat()
    clojure: |
      (import 'java.time.LocalDate)
      (import 'java.time.format.DateTimeFormatter)
      (let [layout (DateTimeFormatter/ofPattern "d/M/yyyy")]
        (str (LocalDate/parse text layout)))
    scala: |
      import java.time.LocalDate
      import java.time.format.DateTimeFormatter.ofPattern
      LocalDate.parse(text, ofPattern("d/M/yyyy")).toString
    go: |
      import "time"
      day, err := time.Parse("2/1/2006", text)
      iso := day.Format(time.DateOnly)
      => iso, err
  differs:
    - { in: [clojure, scala], cause: calendar-overflow, when: 'the day is 29, 30 or 31 and the month is shorter' }
  exact:
    clojure: |
      (import 'java.time.LocalDate)
      (import '(java.time.format DateTimeFormatter ResolverStyle))
      (let [layout (-> (DateTimeFormatter/ofPattern "d/M/uuuu")
                       (.withResolverStyle ResolverStyle/STRICT))]
        (str (LocalDate/parse text layout)))
    scala: |
      import java.time.LocalDate
      import java.time.format.DateTimeFormatter.ofPattern
      import java.time.format.ResolverStyle.STRICT
      val layout = ofPattern("d/M/uuuu").withResolverStyle(STRICT)
      LocalDate.parse(text, layout).toString
